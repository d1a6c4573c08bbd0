package primejudge.check;

import java.io.IOException;
import java.util.Optional;

/**
 * The checker {@code lines}: ignores trailing blanks and trailing empty lines; other white space differences are PE.
 */
final class LineComparison extends Comparison {
    @Override
    Optional<Mismatch> compare(ByteCursor expected, ByteCursor actual) throws IOException {
        Optional<Mismatch> spacing = Optional.empty();
        Optional<Mismatch> afterFirstGap = Optional.empty();
        while (true) {
            if (spacing.isEmpty()) {
                spacing = compareGap(expected, actual);
            }
            expected.skipSpace();
            actual.skipSpace();
            if (expected.peek() == ByteCursor.END && actual.peek() == ByteCursor.END) {
                return spacing;
            }
            if (spacing.isPresent() && afterFirstGap.isEmpty()) {
                afterFirstGap = Mismatch.at(CheckResult.Kind.WRONG, expected, actual);
            }
            boolean started = false;
            while (ByteCursor.isWord(expected.peek()) && expected.peek() == actual.peek()) {
                expected.advance();
                actual.advance();
                started = true;
            }
            if (!started || ByteCursor.isWord(expected.peek()) || ByteCursor.isWord(actual.peek())) {
                return Optional.of(
                        new Mismatch(CheckResult.Kind.WRONG, expected.position(), actual.position(), afterFirstGap));
            }
        }
    }

    /** Consumes the white space before the next word, and returns where it differs in a way that counts. */
    private static Optional<Mismatch> compareGap(ByteCursor expected, ByteCursor actual) throws IOException {
        while (true) {
            while (ByteCursor.isSpace(expected.peek()) && expected.peek() == actual.peek()) {
                expected.advance();
                actual.advance();
            }
            if (!ByteCursor.isSpace(expected.peek()) && !ByteCursor.isSpace(actual.peek())) {
                return Optional.empty();
            }
            Optional<Mismatch> here = Mismatch.at(CheckResult.Kind.PRESENTATION, expected, actual);
            skipBlanks(expected);
            skipBlanks(actual);
            if (expected.peek() != '\n' || actual.peek() != '\n') {
                expected.skipSpace();
                actual.skipSpace();
                return expected.peek() == ByteCursor.END && actual.peek() == ByteCursor.END ? Optional.empty() : here;
            }
        }
    }

    private static void skipBlanks(ByteCursor cursor) throws IOException {
        while (cursor.peek() != '\n' && ByteCursor.isSpace(cursor.peek())) {
            cursor.advance();
        }
    }
}
