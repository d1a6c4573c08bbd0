package primejudge.bundle.merge;

import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import primejudge.bundle.javac.Compilation;
import primejudge.bundle.javac.CompileError;

/**
 * Verifies that every name in a bundle refers to the same declaration as in the original files. A bundle has no
 * packages, so a library's package-private member becomes visible, and could hide a user's variable, win an overload
 * resolution or be overridden by accident.
 */
public final class BindingCheck {
    /**
     * A place whose meaning has changed. All components refer to the original program.
     *
     * @param intended what the name referred to; empty for a literal
     * @param actual what it refers to in the bundle; empty unless the program itself declares that
     */
    public record Conflict(TreePath path, Optional<Element> intended, Optional<Element> actual) {}

    private final Compilation original;
    private final Bindings before;
    private final Map<Element, Set<Element>> overrideGroups = new HashMap<>();

    public BindingCheck(Compilation original, Reachability reachability) {
        this.original = original;
        before = new Bindings(
                original,
                reachability::isDropped,
                (unit, offset) ->
                        Optional.of(new SourcePosition(original.fileOf(unit).location(), offset)));
        for (Overrides.MethodPair pair : reachability.methodPairs()) {
            if (pair.overrides(original)) {
                Set<Element> joined = new HashSet<>(overrideGroupOf(pair.first()));
                if (joined.addAll(overrideGroupOf(pair.second()))) {
                    joined.forEach(method -> overrideGroups.put(method, joined));
                }
            }
        }
    }

    /** Returns the element and, for a method, all methods connected to it by overriding, directly or not. */
    Set<Element> overrideGroupOf(Element element) {
        return overrideGroups.getOrDefault(element, Set.of(element));
    }

    /** Whether the element is declared in the code that goes into the bundle. */
    boolean declares(Element element) {
        return before.declares(element);
    }

    /** Compares the bundle, which must have compiled without errors, with the original. */
    public List<Conflict> conflicts(Compilation bundle, BundleText text) {
        Bindings after = new Bindings(bundle, tree -> false, (unit, offset) -> text.originOf(offset));
        List<Conflict> conflicts = new ArrayList<>();
        before.uses().forEach((key, use) -> {
            Optional<Object> inBundle =
                    Optional.ofNullable(after.uses().get(key)).map(Bindings.Use::meaning);
            if (!inBundle.map(after::identify).equals(Optional.of(before.identify(use.meaning())))) {
                conflicts.add(new Conflict(
                        use.path(),
                        use.meaning() instanceof Element intended ? Optional.of(intended) : Optional.empty(),
                        inBundle.flatMap(meaning -> before.counterpart(meaning, after))));
            }
        });
        for (TypeElement type : after.classes()) {
            for (Overrides.MethodPair pair : Overrides.pairsIn(type, bundle, after::declares)) {
                Optional<Element> overriding = before.counterpart(pair.first(), after);
                Optional<Element> overridden = before.counterpart(pair.second(), after);
                if (overriding.isPresent()
                        && overridden.isPresent()
                        && !overrideGroupOf(overriding.get()).contains(overridden.get())
                        && pair.overrides(bundle)) {
                    conflicts.add(new Conflict(original.trees.getPath(overriding.get()), overriding, overridden));
                }
            }
        }
        return conflicts;
    }

    public CompileError toError(Conflict conflict) {
        String clashing = conflict.actual()
                .map(member -> member.getEnclosingElement() + "." + member)
                .orElse("");
        return original.errorAt(
                conflict.path(),
                clashing.isEmpty()
                        ? "in one file this would change its meaning, and no workaround was found"
                        : "in one file this would clash with " + clashing
                                + ", which its package hides now, and neither can be"
                                + " renamed safely; rename one of them, or make it private");
    }
}
