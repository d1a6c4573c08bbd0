package primejudge.bundle.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.ElementFilter;
import primejudge.bundle.javac.Compilation;

/** Finds pairs of methods with the same signature in a class hierarchy, of which one may override the other. */
final class Overrides {
    /** Two methods with the same signature as members of {@code site}; {@code first} is lower in the hierarchy. */
    record MethodPair(ExecutableElement first, ExecutableElement second, TypeElement site) {
        /** False if package-private access prevents the override. */
        boolean overrides(Compilation compilation) {
            return compilation.elements.overrides(first, second, site)
                    || compilation.elements.overrides(second, first, site);
        }
    }

    private Overrides() {}

    /**
     * Looks at all members of {@code type}, because an inherited method can implement an interface that its declaring
     * class does not.
     */
    static List<MethodPair> pairsIn(TypeElement type, Compilation compilation, Predicate<Element> fromSource) {
        Map<String, List<ExecutableElement>> byName = new HashMap<>();
        List<MethodPair> pairs = new ArrayList<>();
        for (TypeElement owner : compilation.hierarchy(type.asType())) {
            for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
                if (method.getModifiers().contains(Modifier.STATIC)
                        || method.getModifiers().contains(Modifier.PRIVATE)) {
                    continue;
                }
                List<ExecutableElement> sameName = byName.computeIfAbsent(
                        method.getSimpleName() + "/" + method.getParameters().size(), unused -> new ArrayList<>());
                for (ExecutableElement other : sameName) {
                    if (!other.getEnclosingElement().equals(owner)
                            && (fromSource.test(other) || fromSource.test(method))
                            && sameSignature(type, other, method, compilation)) {
                        pairs.add(new MethodPair(other, method, type));
                    }
                }
                sameName.add(method);
            }
        }
        return pairs;
    }

    private static boolean sameSignature(
            TypeElement site, ExecutableElement left, ExecutableElement right, Compilation compilation) {
        DeclaredType type = (DeclaredType) site.asType();
        ExecutableType first = (ExecutableType) compilation.types.asMemberOf(type, left);
        ExecutableType second = (ExecutableType) compilation.types.asMemberOf(type, right);
        return compilation.types.isSubsignature(first, second) || compilation.types.isSubsignature(second, first);
    }
}
