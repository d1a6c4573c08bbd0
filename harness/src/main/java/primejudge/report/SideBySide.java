package primejudge.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import primejudge.check.Difference;
import primejudge.check.Excerpt;

/** Pairs the lines of the answer with those of the output. */
final class SideBySide {
    private static final int ROWS_BEFORE = 2;

    /** A numbered line of one file. */
    record Cell(long number, Excerpt.Line line) {
        String text() {
            return line.withEllipses();
        }
    }

    /**
     * One line of each file. A side is absent if its file has no such line.
     *
     * @param number the output's line number, as in the message
     * @param differs false before the line that the message names, since the checker has accepted those
     */
    record Row(long number, Optional<Cell> expected, Optional<Cell> actual, boolean differs) {}

    private SideBySide() {}

    /** Returns the rows, aligned at the lines where the two files first differ. */
    static List<Row> rows(Difference difference) {
        Excerpt expected = difference.expected();
        Excerpt actual = difference.actual();
        List<Row> rows = new ArrayList<>();
        long first = Math.min(expected.firstLine() - expected.focusLine(), actual.firstLine() - actual.focusLine());
        for (long step = Math.max(first, -ROWS_BEFORE); ; step++) {
            Row row = row(expected, actual, step);
            boolean cutOff = (row.expected().isEmpty() && expected.hasMore())
                    || (row.actual().isEmpty() && actual.hasMore());
            if ((row.expected().isEmpty() && row.actual().isEmpty()) ? step >= 0 : cutOff && step > 0) {
                return rows;
            }
            rows.add(row);
        }
    }

    private static Row row(Excerpt expected, Excerpt actual, long step) {
        Optional<Cell> left = cell(expected, step);
        Optional<Cell> right = cell(actual, step);
        Function<Cell, String> text = step > 0 ? cell -> cell.text().stripTrailing() : Cell::text;
        long number = actual.focusLine() + step;
        return new Row(
                number > 0 ? number : expected.focusLine() + step,
                left,
                right,
                step >= 0 && !left.map(text).equals(right.map(text)));
    }

    private static Optional<Cell> cell(Excerpt excerpt, long stepFromFocus) {
        long number = excerpt.focusLine() + stepFromFocus;
        long index = number - excerpt.firstLine();
        return index >= 0 && index < excerpt.keptLines().size()
                ? Optional.of(new Cell(number, excerpt.keptLines().get((int) index)))
                : Optional.empty();
    }
}
