package primejudge.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import primejudge.cache.Scratch;
import primejudge.problem.NormalizedText;
import primejudge.support.UserError;
import primejudge.support.system.Host;

/** A built-in checker: one pass over the answer and the output, side by side. */
abstract class Comparison implements Checker {
    /** Further into a line than this, the eye no longer finds the place. */
    private static final int LONG_LINE_BYTES = 32;

    record Mismatch(CheckResult.Kind kind, FilePosition expected, FilePosition actual) {
        static Optional<Mismatch> at(CheckResult.Kind kind, ByteCursor expected, ByteCursor actual) {
            return Optional.of(new Mismatch(kind, expected.place(), actual.place()));
        }
    }

    abstract Optional<Mismatch> compare(ByteCursor expected, ByteCursor actual) throws IOException;

    boolean readsRawBytes() {
        return false;
    }

    @Override
    public final CheckResult check(Path input, Path output, Path answer, Scratch scratch) {
        if (!readsRawBytes()) {
            return compareFiles(NormalizedText.of(answer, scratch.file("ans"), false), output);
        }
        return compareFiles(
                Host.WINDOWS ? NormalizedText.withoutWindowsLineEnds(answer, scratch.file("ans")) : answer, output);
    }

    final CheckResult compareFiles(Path expected, Path actual) {
        try {
            try (ByteCursor left = new ByteCursor(expected);
                    ByteCursor right = new ByteCursor(actual)) {
                if (left.sameBytes(right)) {
                    return CheckResult.ACCEPTED;
                }
            }
            try (ByteCursor left = new ByteCursor(expected);
                    ByteCursor right = new ByteCursor(actual)) {
                Optional<Mismatch> mismatch = compare(left, right);
                return mismatch.isEmpty() ? CheckResult.ACCEPTED : describe(mismatch.get(), expected, actual);
            }
        } catch (IOException e) {
            throw UserError.of(e);
        }
    }

    private static CheckResult describe(Mismatch mismatch, Path expected, Path actual) throws IOException {
        String wanted = Excerpt.describe(expected, mismatch.expected());
        String got = Excerpt.describe(actual, mismatch.actual());
        String what = mismatch.kind() == CheckResult.Kind.PRESENTATION
                ? "only the white space differs"
                : wanted.equals(got) ? "the white space differs" : "expected " + wanted + ", got " + got;
        return new CheckResult(
                mismatch.kind(),
                "line " + mismatch.actual().line() + wordPosition(actual, mismatch.actual()) + ": " + what
                        + (mismatch.kind() == CheckResult.Kind.WRONG ? CheckerHint.hint(expected, actual) : ""),
                Optional.of(new Difference(
                        Excerpt.around(expected, mismatch.expected()), Excerpt.around(actual, mismatch.actual()))));
    }

    /** ", word 17"; empty near the start of a line. */
    private static String wordPosition(Path file, FilePosition place) throws IOException {
        long column = 0;
        long gaps = 0;
        boolean inWord = false;
        try (ByteCursor cursor = new ByteCursor(file)) {
            for (long offset = 0; offset < place.offset(); offset++, cursor.advance()) {
                int next = cursor.peek();
                gaps = next == '\n' ? 0 : gaps + (inWord && ByteCursor.isSpace(next) ? 1 : 0);
                column = next == '\n' ? 0 : column + 1;
                inWord = ByteCursor.isWord(next);
            }
        }
        return column > LONG_LINE_BYTES ? ", word " + (gaps + 1) : "";
    }
}
