package primejudge.report;

import static primejudge.support.text.Markup.escape;

import java.util.BitSet;
import java.util.Optional;
import primejudge.check.Difference;
import primejudge.check.Excerpt;
import primejudge.report.SideBySide.Cell;
import primejudge.report.SideBySide.Row;

/**
 * Renders the answer beside the output, for the report and the live page. The page translates each {@code data-word}.
 */
public final class HtmlDifference {
    static final String TRUNCATION_NOTE = "<p class=\"note\" data-word=\"goesOn\">Cut here: the text goes on.</p>";
    private static final Excerpt.Line EMPTY_LINE = new Excerpt.Line("", false, false, 0);

    private HtmlDifference() {}

    public static String of(Difference difference) {
        StringBuilder html =
                new StringBuilder("<table class=\"difference\"><tr><th class=\"line\" data-word=\"line\">Line"
                        + "<th data-word=\"expected\">Expected<th data-word=\"actual\">Actual");
        for (Row row : SideBySide.rows(difference)) {
            WordDiff diff = !row.differs()
                    ? new WordDiff(new BitSet(), new BitSet())
                    : WordDiff.of(
                            row.expected().map(Cell::line).orElse(EMPTY_LINE),
                            row.actual().map(Cell::line).orElse(EMPTY_LINE));
            html.append(row.differs() ? "<tr class=\"differs\">" : "<tr>")
                    .append("<td class=\"line\">")
                    .append(row.number())
                    .append(cell(row.expected(), diff.expected()))
                    .append(cell(row.actual(), diff.actual()));
        }
        return html + "</table>"
                + (difference.expected().hasMore() || difference.actual().hasMore() ? TRUNCATION_NOTE : "");
    }

    private static String cell(Optional<Cell> cell, BitSet marks) {
        if (cell.isEmpty()) {
            return "<td class=\"note\" data-word=\"noLine\">(no line)";
        }
        Excerpt.Line line = cell.get().line();
        StringBuilder html = new StringBuilder(line.cutBefore() ? "<td>…" : "<td>");
        int done = 0;
        for (int start = marks.nextSetBit(0); start >= 0; start = marks.nextSetBit(done)) {
            html.append(escape(line.text().substring(done, start)));
            done = marks.nextClearBit(start);
            html.append("<mark>")
                    .append(escape(line.text().substring(start, done)))
                    .append("</mark>");
        }
        return html + escape(line.text().substring(done)) + (line.cutAfter() ? "…" : "");
    }
}
