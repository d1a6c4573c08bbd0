package primejudge.check;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import primejudge.problem.CheckerSpec;

/** The kinds {@code tokens}, {@code float} and {@code kattis}, and the presets. */
final class TokenComparison extends Comparison {
    /** A longer token is compared as text, a piece at a time. */
    private static final int PIECE = 4096;

    private final CheckerSpec.Tokens rule;

    private final boolean roundsWholeNumbers;

    TokenComparison(CheckerSpec.Tokens rule) {
        this(rule, true);
    }

    /** Unless {@code roundsWholeNumbers}, two numbers without a point must be the same. */
    TokenComparison(CheckerSpec.Tokens rule, boolean roundsWholeNumbers) {
        this.rule = rule;
        this.roundsWholeNumbers = roundsWholeNumbers;
    }

    @Override
    Optional<Mismatch> compare(ByteCursor expected, ByteCursor actual) throws IOException {
        byte[] wanted = new byte[PIECE];
        byte[] got = new byte[PIECE];
        boolean midToken = false;
        while (true) {
            if (!midToken && !passGap(expected, actual)) {
                return Mismatch.at(CheckResult.Kind.WRONG, expected, actual);
            }
            if (expected.peek() == ByteCursor.END && actual.peek() == ByteCursor.END) {
                return Optional.empty();
            }
            FilePosition wantedAt = expected.place();
            FilePosition gotAt = actual.place();
            int wantedLength = readPiece(expected, wanted);
            int gotLength = readPiece(actual, got);
            int common = commonLength(wanted, got, Math.min(wantedLength, gotLength));
            boolean whole = !midToken && wantedLength < PIECE && gotLength < PIECE;
            if ((common < wantedLength || common < gotLength)
                    && !(whole && isClose(wanted, wantedLength, got, gotLength))) {
                return Optional.of(new Mismatch(
                        CheckResult.Kind.WRONG,
                        new FilePosition(wantedAt.offset() + common, wantedAt.line()),
                        new FilePosition(gotAt.offset() + common, gotAt.line())));
            }
            midToken = wantedLength == PIECE;
        }
    }

    @Override
    boolean linesMatter() {
        return rule.gaps() != CheckerSpec.Gaps.NOTHING;
    }

    private boolean passGap(ByteCursor expected, ByteCursor actual) throws IOException {
        if (rule.gaps() != CheckerSpec.Gaps.EVERYTHING) {
            expected.skipSpace();
            actual.skipSpace();
            return rule.gaps() == CheckerSpec.Gaps.NOTHING
                    || expected.place().line() == actual.place().line()
                    || (expected.peek() == ByteCursor.END && actual.peek() == ByteCursor.END);
        }
        while (ByteCursor.isSpace(expected.peek()) || ByteCursor.isSpace(actual.peek())) {
            if (expected.peek() != actual.peek()) {
                return false;
            }
            expected.advance();
            actual.advance();
        }
        return true;
    }

    private static int readPiece(ByteCursor cursor, byte[] piece) throws IOException {
        int length = 0;
        while (length < piece.length && ByteCursor.isWord(cursor.peek())) {
            piece[length++] = (byte) cursor.peek();
            cursor.advance();
        }
        return length;
    }

    private int commonLength(byte[] wanted, byte[] got, int length) {
        int common = 0;
        while (common < length && fold(wanted[common]) == fold(got[common])) {
            common++;
        }
        return common;
    }

    private int fold(byte letter) {
        return rule.ignoreCase() && letter >= 'A' && letter <= 'Z' ? letter + ('a' - 'A') : letter;
    }

    private boolean isClose(byte[] wanted, int wantedLength, byte[] got, int gotLength) {
        if (rule.absolute().isEmpty() && rule.relative().isEmpty()) {
            return false;
        }
        if (!roundsWholeNumbers && !hasPoint(wanted, wantedLength) && !hasPoint(got, gotLength)) {
            return false;
        }
        double answer = number(wanted, wantedLength);
        double error = Math.abs(answer - number(got, gotLength));
        return Double.isFinite(error)
                && (error <= rule.absolute().orElse(Double.NaN) + rule.slack()
                        || error <= (rule.relative().orElse(Double.NaN) + rule.slack()) * Math.abs(answer));
    }

    private static boolean hasPoint(byte[] token, int length) {
        return IntStream.range(0, length).anyMatch(i -> token[i] == '.');
    }

    /** NaN unless the token is a plain decimal number: parseDouble alone would also take 1d, 0x1p3 and Infinity. */
    private static double number(byte[] token, int length) {
        for (int i = 0; i < length; i++) {
            if ("0123456789+-.eE".indexOf(token[i]) < 0) {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(new String(token, 0, length, StandardCharsets.US_ASCII));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
