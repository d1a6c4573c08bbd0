package primejudge.spec.parse;

import java.util.List;
import primejudge.spec.model.Expr;
import primejudge.spec.model.SourceLine;

/** The layout as the description writes it, before its names have become variables. Counts are still text. */
sealed interface WrittenLayout {
    SourceLine source();

    record Line(List<Item> items, SourceLine source) implements WrittenLayout {}

    /** With {@code isChoice} each member is one of the lines of the body. */
    record Repeat(String count, int firstIndex, List<WrittenLayout> body, boolean isChoice, SourceLine source)
            implements WrittenLayout {}

    /** The last line is empty where the input just ends. */
    record Until(List<String> lastLine, List<WrittenLayout> body, SourceLine source) implements WrittenLayout {}

    /** A line of dots, which {@link StatementLayout} has yet to turn into a repetition. */
    record Gap(SourceLine source) implements WrittenLayout {}

    /**
     * A part of a line.
     *
     * @param name its base is the text itself for a literal
     * @param count of a row; empty for one value
     */
    record Item(Kind kind, Expr.Name name, String count, int firstIndex) {
        enum Kind {
            LITERAL,
            VALUE,
            ROW,
            /** A row with no space between its members. */
            JOINED_ROW
        }

        Item withSubscripts(List<String> subscripts) {
            return new Item(kind, new Expr.Name(name.base(), subscripts, false), count, firstIndex);
        }
    }
}
