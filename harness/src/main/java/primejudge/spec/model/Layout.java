package primejudge.spec.model;

import java.util.List;
import java.util.Optional;

/** A part of an input's layout: one line, or lines that repeat. */
public sealed interface Layout {
    record Line(List<Item> items, SourceLine source) implements Layout {}

    record Repeat(Sequence sequence, List<Layout> body) implements Layout {}

    /**
     * Lines that repeat until the input ends, or until a last line such as "0 0".
     *
     * @param count how often, which the input does not say
     * @param lastLine its words; none where the input just ends
     */
    record Until(Variable count, Sequence sequence, List<Layout> body, List<String> lastLine) implements Layout {}

    record OneOf(Variable choice, List<Line> alternatives) implements Layout {}

    /** A part of a line. */
    sealed interface Item {}

    record Literal(String text) implements Item {}

    record Single(Variable variable) implements Item {}

    /** Letters with no space between them. The length is absent where the layout itself gives it. */
    record Word(Optional<Variable> length, Sequence letters, Variable letter) implements Item {}

    record Row(Sequence sequence, Item member) implements Item {}
}
