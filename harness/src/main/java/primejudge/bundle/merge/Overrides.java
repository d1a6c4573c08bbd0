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

/** Finds the methods that a call could be dispatched between. */
final class Overrides {
    /** Two methods that have one signature in some class; {@code first} is the lower. */
    record MethodPair(ExecutableElement first, ExecutableElement second, TypeElement site) {
        /** False where a package hides the one from the other. */
        boolean overrides(Compilation compilation) {
            return compilation.elements.overrides(first, second, site)
                    || compilation.elements.overrides(second, first, site);
        }
    }

    private Overrides() {}

    /** Seen from {@code type}, because an inherited method can implement an interface that its own class never met. */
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
