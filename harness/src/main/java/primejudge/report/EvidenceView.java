package primejudge.report;

import java.util.List;
import java.util.Optional;
import primejudge.check.Difference;
import primejudge.check.Excerpt;
import primejudge.report.SideBySide.Cell;
import primejudge.report.SideBySide.Row;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Terminal;
import primejudge.support.terminal.Terminal.Colour;
import primejudge.support.text.Printable;
import primejudge.verdict.Evidence;

/** Prints the details of a failure, within 80 columns. */
public final class EvidenceView {
    static final String INDENT = "      ";

    private static final int INPUT_LINES = 6;
    private static final int MAX_ROWS = 7;
    private static final int COLUMN_WIDTH = 31;

    private final Terminal terminal;

    public EvidenceView(Terminal terminal) {
        this.terminal = terminal;
    }

    public void print(Evidence evidence) {
        Printable.wrap(
                        "input: " + Printable.line(PathNames.brief(evidence.inputFile())),
                        Terminal.COLUMNS - INDENT.length())
                .forEach(this::heading);
        Excerpt input = evidence.input();
        input.lines().stream().limit(INPUT_LINES).forEach(line -> body(Printable.shorten(line, 2 * COLUMN_WIDTH)));
        if (input.hasMore() || input.lines().size() > INPUT_LINES) {
            body("…");
        }
        printOutputs(evidence);
    }

    /** Prints everything but the input. */
    public void printOutputs(Evidence evidence) {
        evidence.difference().ifPresent(this::print);
        evidence.output()
                .ifPresent(output -> section(
                        "output",
                        output.lines().isEmpty()
                                ? "(nothing)"
                                : String.join("\n", output.lines()) + (output.hasMore() ? "\n…" : "")));
        section("dialogue", evidence.transcript());
        section("standard error", evidence.standardError());
    }

    private void print(Difference difference) {
        List<Row> rows = SideBySide.rows(difference);
        List<Row> shown = rows.subList(0, Math.min(MAX_ROWS, rows.size()));
        int digits = Long.toString(difference.actual().focusLine() + MAX_ROWS).length();
        int width = "expected".length();
        for (Row row : shown) {
            width = Math.max(width, Printable.width(text(row.expected())));
        }
        heading(" ".repeat(digits + 3) + Terminal.pad("expected", width) + " | actual");
        for (Row row : shown) {
            String number = Long.toString(row.number());
            terminal.line()
                    .add(INDENT + (row.differs() ? "> " : "  "))
                    .add(Colour.DIM, " ".repeat(Math.max(0, digits - number.length())) + number + " ")
                    .add(row.differs() ? Colour.GREEN : Colour.NONE, Terminal.pad(text(row.expected()), width))
                    .add(Colour.DIM, " | ")
                    .add(row.differs() ? Colour.RED : Colour.NONE, text(row.actual()))
                    .print();
        }
        if (shown.size() < rows.size()
                || difference.expected().hasMore()
                || difference.actual().hasMore()) {
            body("…");
        }
    }

    private static String text(Optional<Cell> cell) {
        return cell.map(line -> fit(Printable.text(line.text()).replace("\t", "\\t")))
                .orElse("(no line)");
    }

    private static String fit(String text) {
        int length = COLUMN_WIDTH;
        while (Printable.width(Printable.shorten(text, length)) > COLUMN_WIDTH) {
            length--;
        }
        return Printable.shorten(text, length);
    }

    public void section(String title, String text) {
        if (!text.isBlank()) {
            heading(title + ":");
            text.lines().forEach(this::body);
        }
    }

    private void heading(String text) {
        terminal.line().add(Colour.DIM, INDENT + text).print();
    }

    private void body(String text) {
        Printable.wrap(text.isEmpty() ? " " : text, Terminal.COLUMNS - INDENT.length() - 2)
                .forEach(line -> terminal.println(INDENT + "  " + line));
    }
}
