package primejudge.check;

import java.io.IOException;
import java.util.Optional;

/** The kind {@code lines}: blanks at line ends and blank lines at the end are free; other white space is PE. */
final class LineComparison extends Comparison {
    @Override
    Optional<Mismatch> compare(Cursor expected, Cursor actual) throws IOException {
        Optional<Mismatch> spacing = Optional.empty();
        while (true) {
            if (spacing.isEmpty()) {
                spacing = compareGap(expected, actual);
            }
            expected.skipSpace();
            actual.skipSpace();
            if (expected.peek() == Cursor.END && actual.peek() == Cursor.END) {
                return spacing;
            }
            boolean started = false;
            while (Cursor.isWord(expected.peek()) && expected.peek() == actual.peek()) {
                expected.advance();
                actual.advance();
                started = true;
            }
            if (!started || Cursor.isWord(expected.peek()) || Cursor.isWord(actual.peek())) {
                return Mismatch.at(Finding.Kind.WRONG, expected, actual);
            }
        }
    }

    /** Consumes the white space before the next word, and says where it differs in a way that counts. */
    private static Optional<Mismatch> compareGap(Cursor expected, Cursor actual) throws IOException {
        while (true) {
            while (Cursor.isSpace(expected.peek()) && expected.peek() == actual.peek()) {
                expected.advance();
                actual.advance();
            }
            if (!Cursor.isSpace(expected.peek()) && !Cursor.isSpace(actual.peek())) {
                return Optional.empty();
            }
            Optional<Mismatch> here = Mismatch.at(Finding.Kind.PRESENTATION, expected, actual);
            skipBlanks(expected);
            skipBlanks(actual);
            if (expected.peek() != '\n' || actual.peek() != '\n') {
                expected.skipSpace();
                actual.skipSpace();
                return expected.peek() == Cursor.END && actual.peek() == Cursor.END ? Optional.empty() : here;
            }
        }
    }

    private static void skipBlanks(Cursor cursor) throws IOException {
        while (cursor.peek() != '\n' && Cursor.isSpace(cursor.peek())) {
            cursor.advance();
        }
    }
}
