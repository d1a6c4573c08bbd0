package primejudge.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import primejudge.support.terminal.Terminal;
import primejudge.support.terminal.Terminal.Colour;
import primejudge.support.text.Printable;

/** Prints rows in aligned columns. */
public final class Table {
    private static final int MIN_COLUMN_WIDTH = 12;

    private Table() {}

    public static void print(List<String> heading, List<List<String>> rows, Terminal terminal) {
        List<List<String>> all = new ArrayList<>(List.of(heading));
        rows.forEach(row -> all.add(row.stream().map(Printable::line).toList()));
        // Wrap only on a terminal, so that a pipe gets one line per row.
        boolean wraps = Terminal.isTerminal(1);
        int[] widths = new int[heading.size()];
        for (List<String> row : all) {
            for (int column = 0; column < widths.length - 1; column++) {
                widths[column] = Math.max(widths[column], Printable.width(row.get(column)) + 2);
            }
        }
        for (int index = 0; index < all.size(); index++) {
            Terminal.Line line = terminal.line();
            int indent = IntStream.of(widths).sum();
            for (int column = 0; column < widths.length; column++) {
                String cell = all.get(index).get(column);
                if (column == widths.length - 1 && wraps && indent < Terminal.COLUMNS - MIN_COLUMN_WIDTH) {
                    cell = String.join("\n" + " ".repeat(indent), Printable.wrap(cell, Terminal.COLUMNS - indent));
                }
                line.add(index == 0 ? Colour.BOLD : Colour.NONE, Terminal.pad(cell, widths[column]));
            }
            line.print();
        }
    }
}
