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
 * Proves that a bundle means what its files meant. A bundle has one package, so members that another package hid come
 * into view, where they can capture a name, win an overload or be overridden.
 */
public final class BindingCheck {
    /**
     * A place where the meaning has changed, in terms of the original program.
     *
     * @param meant what it was; absent for a literal
     * @param captor what it has become, if that is the program's own
     */
    public record Conflict(TreePath place, Optional<Element> meant, Optional<Element> captor) {}

    private final Compilation original;
    private final Bindings before;
    private final Map<Element, Set<Element>> families = new HashMap<>();

    public BindingCheck(Compilation original, Reachability reachability) {
        this.original = original;
        before = new Bindings(
                original,
                reachability::isDropped,
                (unit, offset) ->
                        Optional.of(new SourcePosition(original.fileOf(unit).location(), offset)));
        for (Overrides.Link link : reachability.links()) {
            if (link.overrides(original)) {
                Set<Element> joined = new HashSet<>(familyOf(link.first()));
                if (joined.addAll(familyOf(link.second()))) {
                    joined.forEach(method -> families.put(method, joined));
                }
            }
        }
    }

    /** The element, and for a method all that override it or that it overrides, however indirectly. */
    Set<Element> familyOf(Element element) {
        return families.getOrDefault(element, Set.of(element));
    }

    /** Whether the bundle declares it. */
    boolean declares(Element element) {
        return before.declares(element);
    }

    /** The bundle must have compiled. */
    public List<Conflict> conflicts(Compilation bundle, BundleText text) {
        Bindings after = new Bindings(bundle, tree -> false, (unit, offset) -> text.originOf(offset));
        List<Conflict> conflicts = new ArrayList<>();
        before.uses().forEach((key, use) -> {
            Optional<Object> now = Optional.ofNullable(after.uses().get(key)).map(Bindings.Use::meaning);
            if (!now.map(after::identify).equals(Optional.of(before.identify(use.meaning())))) {
                conflicts.add(new Conflict(
                        use.path(),
                        use.meaning() instanceof Element meant ? Optional.of(meant) : Optional.empty(),
                        now.flatMap(meaning -> before.counterpart(meaning, after))));
            }
        });
        for (TypeElement type : after.classes()) {
            for (Overrides.Link link : Overrides.within(type, bundle, after::declares)) {
                Optional<Element> lower = before.counterpart(link.first(), after);
                Optional<Element> upper = before.counterpart(link.second(), after);
                if (lower.isPresent()
                        && upper.isPresent()
                        && !familyOf(lower.get()).contains(upper.get())
                        && link.overrides(bundle)) {
                    conflicts.add(new Conflict(original.trees.getPath(lower.get()), lower, upper));
                }
            }
        }
        return conflicts;
    }

    public CompileError complaint(Conflict conflict) {
        String captor = conflict.captor()
                .map(member -> member.getEnclosingElement() + "." + member)
                .orElse("");
        return original.complaint(
                conflict.place(),
                captor.isEmpty()
                        ? "in one file this would change its meaning, and no way round that was found"
                        : "in one file this would meet " + captor + ", which its package hides now, and neither can be"
                                + " renamed safely; rename one of them, or make it private");
    }
}
