package primejudge.report;

import java.util.ArrayList;
import java.util.List;
import primejudge.support.terminal.Terminal;
import primejudge.support.terminal.Terminal.Colour;
import primejudge.support.text.Printable;

/** Rows in aligned columns. */
public final class Table {
    private Table() {}

    public static void print(List<String> heading, List<List<String>> rows, Terminal terminal) {
        List<List<String>> all = new ArrayList<>(List.of(heading));
        rows.forEach(row -> all.add(row.stream().map(Printable::line).toList()));
        int[] widths = new int[heading.size()];
        for (List<String> row : all) {
            for (int column = 0; column < widths.length - 1; column++) {
                widths[column] = Math.max(widths[column], Terminal.width(row.get(column)) + 2);
            }
        }
        for (int index = 0; index < all.size(); index++) {
            Terminal.Line line = terminal.line();
            for (int column = 0; column < widths.length; column++) {
                line.add(
                        index == 0 ? Colour.BOLD : Colour.NONE,
                        Terminal.pad(all.get(index).get(column), widths[column]));
            }
            line.print();
        }
    }
}
