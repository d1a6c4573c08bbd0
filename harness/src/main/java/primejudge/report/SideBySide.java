package primejudge.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import primejudge.check.Difference;
import primejudge.check.Excerpt;

/** Pairs the lines of the answer with those of the output. */
final class SideBySide {
    /** A numbered line of one file. */
    record Cell(long number, Excerpt.Line line) {
        String text() {
            return line.shown();
        }
    }

    /** A side is absent where its file has no such line. */
    record Row(Optional<Cell> expected, Optional<Cell> actual) {
        boolean differs() {
            return !expected.map(Cell::text).equals(actual.map(Cell::text));
        }
    }

    private SideBySide() {}

    /** In step from the lines where the two part. */
    static List<Row> rows(Difference difference) {
        Excerpt expected = difference.expected();
        Excerpt actual = difference.actual();
        List<Row> rows = new ArrayList<>();
        long first = Math.min(expected.firstLine() - expected.focusLine(), actual.firstLine() - actual.focusLine());
        for (long step = first; ; step++) {
            Row row = new Row(cell(expected, step), cell(actual, step));
            boolean cutOff = (row.expected().isEmpty() && expected.more())
                    || (row.actual().isEmpty() && actual.more());
            if ((row.expected().isEmpty() && row.actual().isEmpty()) ? step >= 0 : cutOff && step > 0) {
                return rows;
            }
            rows.add(row);
        }
    }

    private static Optional<Cell> cell(Excerpt excerpt, long stepFromFocus) {
        long number = excerpt.focusLine() + stepFromFocus;
        long index = number - excerpt.firstLine();
        return index >= 0 && index < excerpt.parts().size()
                ? Optional.of(new Cell(number, excerpt.parts().get((int) index)))
                : Optional.empty();
    }
}
