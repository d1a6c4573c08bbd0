package primejudge.report;

import static primejudge.support.text.Markup.escape;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import primejudge.check.Difference;
import primejudge.report.SideBySide.Cell;
import primejudge.report.SideBySide.Row;
import primejudge.support.text.PathNames;
import primejudge.verdict.Evidence;

/** A failure's input and side-by-side difference, for the page. */
final class HtmlEvidence {
    private static final String CUT = "<p class=\"note\">Cut here: the text goes on.</p>";
    private static final Pattern WORD_OR_GAP = Pattern.compile("\\s+|\\S+");

    private HtmlEvidence() {}

    static String of(Evidence evidence) {
        return "<details open><summary>Details</summary>"
                + block(
                        "Input: " + PathNames.display(evidence.inputFile()),
                        String.join("\n", evidence.input().lines()))
                + (evidence.input().more() ? CUT : "")
                + evidence.difference().map(HtmlEvidence::table).orElse("")
                + evidence.output()
                        .map(output -> block("Output", String.join("\n", output.lines())) + (output.more() ? CUT : ""))
                        .orElse("")
                + block("Dialogue", evidence.transcript())
                + block("Standard error", evidence.standardError())
                + "</details>";
    }

    private static String block(String title, String text) {
        return text.isEmpty() ? "" : "<h3>" + escape(title) + "</h3><pre>\n" + escape(text) + "</pre>";
    }

    private static String table(Difference difference) {
        StringBuilder html = new StringBuilder("<table><tr><th class=\"line\">Line<th>Expected<th>Actual");
        for (Row row : SideBySide.rows(difference)) {
            List<String> expected = words(row.expected());
            List<String> actual = words(row.actual());
            List<AbstractDelta<String>> deltas =
                    DiffUtils.diff(expected, actual).getDeltas();
            html.append(row.differs() ? "<tr class=\"differs\">" : "<tr>")
                    .append("<td class=\"line\">")
                    .append(row.actual().or(row::expected).map(Cell::number).orElse(0L))
                    .append(cell(
                            row.expected(),
                            deltas.stream().map(AbstractDelta::getSource).toList()))
                    .append(cell(
                            row.actual(),
                            deltas.stream().map(AbstractDelta::getTarget).toList()));
        }
        return html + "</table>"
                + (difference.expected().more() || difference.actual().more() ? CUT : "");
    }

    private static String cell(Optional<Cell> cell, List<Chunk<String>> changes) {
        if (cell.isEmpty()) {
            return "<td class=\"note\">(no line)";
        }
        StringBuilder html = new StringBuilder("<td>");
        List<String> words = words(cell);
        for (int i = 0; i < words.size(); i++) {
            int index = i;
            boolean changed = changes.stream().anyMatch(chunk -> index >= chunk.getPosition() && index <= chunk.last());
            html.append(changed ? "<mark>" + escape(words.get(i)) + "</mark>" : escape(words.get(i)));
        }
        return html.toString();
    }

    private static List<String> words(Optional<Cell> cell) {
        return WORD_OR_GAP
                .matcher(cell.map(Cell::text).orElse(""))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
