package primejudge.bundle.merge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.element.TypeElement;
import primejudge.bundle.merge.References.Reference;

/**
 * Assigns names to classes from many packages in the bundle's single namespace. A class whose name is taken is nested
 * in a holder class rather than renamed, so that its simple name, which a record prints, stays the same.
 */
final class ClassNames {
    private final Map<String, TypeElement> owners = new HashMap<>();
    private final Map<TypeElement, String> holders = new HashMap<>();
    private final SortedSet<String> imports = new TreeSet<>();
    private final Set<String> shadowing;
    private final Reachability reachability;
    private final boolean useImports;

    /**
     * @param classes the bundle's top-level classes, in order of priority for keeping their names
     * @param reserved names that none of them may have
     * @param useImports false to qualify the JDK's classes, for text that is pasted into another file
     */
    ClassNames(List<TypeElement> classes, References references, Set<String> reserved, boolean useImports) {
        this.shadowing = references.shadowingNames;
        this.reachability = references.reachability;
        this.useImports = useImports;
        reserved.forEach(name -> owners.put(name, null));

        Set<String> used = new HashSet<>(shadowing);
        for (Reference reference : references.found) {
            used.add(reference.topLevel().getSimpleName().toString());
        }
        classes.forEach(type -> used.add(type.getSimpleName().toString()));
        for (TypeElement type : classes) {
            String name = type.getSimpleName().toString();
            if (owners.containsKey(name) || references.isObscured(type)) {
                int number = 2;
                while (!used.add(name + number)) {
                    number++;
                }
                holders.put(type, name + number);
            } else {
                owners.put(name, type);
            }
        }
    }

    Optional<String> holderOf(TypeElement type) {
        return Optional.ofNullable(holders.get(type));
    }

    /** Returns the name, in the bundle, of one of its top-level classes. */
    String of(TypeElement type) {
        return holderOf(type).map(holder -> holder + ".").orElse("") + type.getSimpleName();
    }

    String of(Reference reference) {
        TypeElement type = reference.topLevel();
        if (reachability.isFromSource(type)) {
            return of(type) + reference.rest();
        }
        String simple = type.getSimpleName().toString();
        String qualified = type.getQualifiedName().toString();
        boolean implicit = qualified.equals("java.lang." + simple);
        boolean free = !owners.containsKey(simple) || type.equals(owners.get(simple));
        if (!free || !(useImports || implicit) || (!reference.wasSimple() && shadowing.contains(simple))) {
            return qualified + reference.rest();
        }
        owners.put(simple, type);
        if (!implicit) {
            imports.add(qualified);
        }
        return simple + reference.rest();
    }

    /** Returns the imports needed by the references named so far. */
    SortedSet<String> imports() {
        return imports;
    }
}
