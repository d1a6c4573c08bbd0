package primejudge.spec.model;

import java.util.List;
import java.util.Optional;

/**
 * A description that has been read: the layout, and its variables with their constraints.
 *
 * @param closingConstraints those that can be checked only when the input is complete, such as the least value of a sum
 */
public record Specification(
        List<Layout> layout,
        List<Variable> variables,
        List<Sequence> sequences,
        List<Relation> relations,
        List<Sum> sums,
        List<Constraint> closingConstraints) {
    /** The repetition whose members are separate tests, if the input is nothing but such tests and their number. */
    public Optional<Sequence> tests() {
        if (layout.size() == 1 && layout.get(0) instanceof Layout.Until until) {
            return Optional.of(until.sequence());
        }
        if (layout.size() == 2
                && layout.get(0) instanceof Layout.Line first
                && first.items().size() == 1
                && first.items().get(0) instanceof Layout.Single count
                && layout.get(1) instanceof Layout.Repeat repeat
                && repeat.sequence().count.equals(count.variable().value())
                && (repeat.body().size() > 1
                        || count.variable().name.base().matches("(?i)t|tc|tests?|cases?")
                        || (count.variable().name.base().equalsIgnoreCase("q")
                                && repeat.body().get(0) instanceof Layout.Line))) {
            return Optional.of(repeat.sequence());
        }
        return Optional.empty();
    }
}
