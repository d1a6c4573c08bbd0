package primejudge.check;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import primejudge.problem.CheckerSpec;

/** The checkers {@code tokens}, {@code float} and {@code kattis}, and the testlib presets. */
final class TokenComparison extends Comparison {
    /** A longer token is compared as text, one chunk at a time. */
    private static final int CHUNK_BYTES = 4096;

    private final CheckerSpec.Tokens spec;

    private final boolean toleranceAppliesToIntegers;

    TokenComparison(CheckerSpec.Tokens spec) {
        this(spec, true);
    }

    /** Unless {@code toleranceAppliesToIntegers}, two numbers without a decimal point must be identical. */
    TokenComparison(CheckerSpec.Tokens spec, boolean toleranceAppliesToIntegers) {
        this.spec = spec;
        this.toleranceAppliesToIntegers = toleranceAppliesToIntegers;
    }

    @Override
    Optional<Mismatch> compare(ByteCursor expected, ByteCursor actual) throws IOException {
        byte[] wanted = new byte[CHUNK_BYTES];
        byte[] got = new byte[CHUNK_BYTES];
        boolean midToken = false;
        while (true) {
            if (!midToken && !skipWhitespace(expected, actual)) {
                return Mismatch.at(CheckResult.Kind.WRONG, expected, actual);
            }
            if (expected.peek() == ByteCursor.END && actual.peek() == ByteCursor.END) {
                return Optional.empty();
            }
            FilePosition wantedAt = expected.position();
            FilePosition gotAt = actual.position();
            int wantedLength = readChunk(expected, wanted);
            int gotLength = readChunk(actual, got);
            int common = commonLength(wanted, got, Math.min(wantedLength, gotLength));
            boolean whole = !midToken && wantedLength < CHUNK_BYTES && gotLength < CHUNK_BYTES;
            if ((common < wantedLength || common < gotLength)
                    && !(whole && isClose(wanted, wantedLength, got, gotLength))) {
                return Optional.of(new Mismatch(
                        CheckResult.Kind.WRONG,
                        new FilePosition(wantedAt.offset() + common, wantedAt.line()),
                        new FilePosition(gotAt.offset() + common, gotAt.line())));
            }
            midToken = wantedLength == CHUNK_BYTES;
        }
    }

    @Override
    boolean linesMatter() {
        return spec.whitespace() != CheckerSpec.Whitespace.IGNORED;
    }

    private boolean skipWhitespace(ByteCursor expected, ByteCursor actual) throws IOException {
        if (spec.whitespace() != CheckerSpec.Whitespace.EXACT) {
            expected.skipSpace();
            actual.skipSpace();
            return spec.whitespace() == CheckerSpec.Whitespace.IGNORED
                    || expected.position().line() == actual.position().line()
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

    private static int readChunk(ByteCursor cursor, byte[] chunk) throws IOException {
        int length = 0;
        while (length < chunk.length && ByteCursor.isWord(cursor.peek())) {
            chunk[length++] = (byte) cursor.peek();
            cursor.advance();
        }
        return length;
    }

    private int commonLength(byte[] wanted, byte[] got, int length) {
        int common = 0;
        while (common < length && foldCase(wanted[common]) == foldCase(got[common])) {
            common++;
        }
        return common;
    }

    private int foldCase(byte letter) {
        return spec.ignoreCase() && letter >= 'A' && letter <= 'Z' ? letter + ('a' - 'A') : letter;
    }

    private boolean isClose(byte[] wanted, int wantedLength, byte[] got, int gotLength) {
        if (spec.absolute().isEmpty() && spec.relative().isEmpty()) {
            return false;
        }
        if (!toleranceAppliesToIntegers && !hasPoint(wanted, wantedLength) && !hasPoint(got, gotLength)) {
            return false;
        }
        double answer = parseNumber(wanted, wantedLength);
        double error = Math.abs(answer - parseNumber(got, gotLength));
        return Double.isFinite(error)
                && (error <= spec.absolute().orElse(Double.NaN) + spec.slack()
                        || error <= (spec.relative().orElse(Double.NaN) + spec.slack()) * Math.abs(answer));
    }

    private static boolean hasPoint(byte[] token, int length) {
        return IntStream.range(0, length).anyMatch(i -> token[i] == '.');
    }

    /**
     * Returns NaN unless the token is a plain decimal number: parseDouble alone also accepts 1d, 0x1p3 and Infinity.
     */
    private static double parseNumber(byte[] token, int length) {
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
