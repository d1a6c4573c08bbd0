package primejudge.bundle.merge;

import com.sun.source.util.TreePath;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import primejudge.bundle.javac.Compilation;
import primejudge.bundle.javac.CompileError;

/**
 * The renamings and qualifications that undo name clashes caused by removing packages. Fixes are added until {@link
 * BindingCheck} finds no conflict.
 */
public final class NameClashFixes {
    private final Compilation compilation;
    private final Reachability reachability;
    private final BindingCheck bindingCheck;
    private final Map<Element, String> newNames = new HashMap<>();
    private final Set<Element> markedConstructors = new HashSet<>();
    private final Set<String> qualifiedClasses = new HashSet<>();

    public NameClashFixes(Compilation compilation, Reachability reachability, BindingCheck bindingCheck) {
        this.compilation = compilation;
        this.reachability = reachability;
        this.bindingCheck = bindingCheck;
    }

    String nameOf(Element element) {
        return newNames.getOrDefault(element, element.getSimpleName().toString());
    }

    boolean isRenamed(Element element) {
        return newNames.containsKey(element);
    }

    /** A constructor cannot be renamed, so it gets an extra first parameter that only its original callers pass. */
    boolean hasMarkerParameter(Element constructor) {
        return markedConstructors.contains(constructor);
    }

    /**
     * Whether classes of this name are written qualified. This is tried before renaming, which a program can observe.
     */
    boolean isQualified(Element element) {
        return element instanceof TypeElement
                && qualifiedClasses.contains(element.getSimpleName().toString());
    }

    /** Adds fixes for the conflicts. Returns false if there is nothing left to try. */
    public boolean resolve(List<BindingCheck.Conflict> conflicts) {
        int before = size();
        Set<Element> fixed = new HashSet<>();
        for (BindingCheck.Conflict conflict : conflicts) {
            conflict.actual().filter(clashing -> !fixed.contains(clashing)).ifPresent(clashing -> {
                if (fixClashWith(clashing)) {
                    fixed.add(clashing);
                } else {
                    conflict.intended()
                            .filter(intended -> !(intended instanceof TypeElement))
                            .ifPresent(this::rename);
                }
            });
        }
        return size() > before;
    }

    /**
     * As {@link #resolve}, for a clash that caused compile errors. An error does not say which member clashed, so every
     * package-private or protected member that it mentions is fixed.
     */
    public boolean resolveErrors(List<CompileError> errors) {
        int before = size();
        Set<Element> suspects = new LinkedHashSet<>();
        for (CompileError error : errors) {
            Set<String> words = Set.copyOf(List.of((error.sourceLine() + " " + error.message()).split("(?U)[^\\w$]+")));
            Optional<Element> errorPackage = compilation.units().stream()
                    .filter(unit -> compilation
                            .fileOf(unit)
                            .location()
                            .equals(error.file().location()))
                    .map(unit -> compilation.trees.getElement(new TreePath(unit)))
                    .findFirst();
            for (TypeElement type : reachability.liveClasses()) {
                if (!errorPackage.equals(Optional.of(compilation.elements.getPackageOf(type)))) {
                    type.getEnclosedElements().stream()
                            .filter(member -> isHiddenByPackage(member) && words.contains(writtenName(member)))
                            .forEach(suspects::add);
                }
            }
        }
        suspects.forEach(this::fixClashWith);
        return size() > before;
    }

    private boolean isHiddenByPackage(Element member) {
        return bindingCheck.declares(member)
                && !member.getModifiers().contains(Modifier.PUBLIC)
                && !member.getModifiers().contains(Modifier.PRIVATE);
    }

    private static String writtenName(Element member) {
        return (member.getKind() == ElementKind.CONSTRUCTOR ? member.getEnclosingElement() : member)
                .getSimpleName()
                .toString();
    }

    private boolean fixClashWith(Element clashing) {
        if (clashing.getKind() == ElementKind.CONSTRUCTOR) {
            return compilation.elements.getOrigin(clashing) == Elements.Origin.EXPLICIT
                    && markedConstructors.add(clashing);
        }
        return (clashing instanceof TypeElement
                        && qualifiedClasses.add(clashing.getSimpleName().toString()))
                || rename(clashing);
    }

    private boolean rename(Element element) {
        Set<Element> group = bindingCheck.overrideGroupOf(element);
        if (isRenamed(element) || !group.stream().allMatch(this::canRename)) {
            return false;
        }
        String newName = element.getSimpleName() + "_";
        while (occurs(newName) || newNames.containsValue(newName)) {
            newName += "_";
        }
        for (Element member : group) {
            newNames.put(member, newName);
        }
        return true;
    }

    /** False for names that the JDK or reflection looks up, and for those that get printed, as in records and enums. */
    private boolean canRename(Element element) {
        String name = element.getSimpleName().toString();
        boolean isMember = element.getEnclosingElement() instanceof TypeElement;
        boolean ofRecord = element.getEnclosingElement().getKind() == ElementKind.RECORD
                && !element.getModifiers().contains(Modifier.STATIC);
        return bindingCheck.declares(element)
                && !Set.of(ElementKind.RECORD, ElementKind.ENUM_CONSTANT, ElementKind.CONSTRUCTOR)
                        .contains(element.getKind())
                && !ofRecord
                && !(isMember && (name.equals("main") || Reachability.SERIALIZATION_MEMBERS.contains(name)))
                && !(isMember && reachability.isReflective() && occurs('"' + name + '"'));
    }

    private boolean occurs(String text) {
        return compilation.units().stream()
                .anyMatch(unit -> compilation.fileOf(unit).text().contains(text));
    }

    private int size() {
        return newNames.size() + markedConstructors.size() + qualifiedClasses.size();
    }
}
