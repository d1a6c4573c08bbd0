package primejudge.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import primejudge.build.Scratch;
import primejudge.problem.CleanText;
import primejudge.support.UserError;
import primejudge.support.system.Host;

/** A built-in checker: one pass over the answer and the output, side by side. */
abstract class Comparison implements Checker {
    record Mismatch(Finding.Kind kind, Place expected, Place actual) {
        static Optional<Mismatch> at(Finding.Kind kind, Cursor expected, Cursor actual) {
            return Optional.of(new Mismatch(kind, expected.place(), actual.place()));
        }
    }

    abstract Optional<Mismatch> compare(Cursor expected, Cursor actual) throws IOException;

    boolean readsRawBytes() {
        return false;
    }

    @Override
    public final Finding check(Path input, Path output, Path answer, Scratch scratch) {
        Path expected = readsRawBytes() ? answer : CleanText.of(answer, scratch.file("ans"), false);
        Path actual = readsRawBytes() || !Host.WINDOWS ? output : CleanText.of(output, scratch.file("text"), false);
        return compareFiles(expected, actual);
    }

    final Finding compareFiles(Path expected, Path actual) {
        try {
            try (Cursor left = new Cursor(expected);
                    Cursor right = new Cursor(actual)) {
                if (left.sameBytes(right)) {
                    return Finding.ACCEPTED;
                }
            }
            try (Cursor left = new Cursor(expected);
                    Cursor right = new Cursor(actual)) {
                Optional<Mismatch> mismatch = compare(left, right);
                return mismatch.isEmpty() ? Finding.ACCEPTED : describe(mismatch.get(), expected, actual);
            }
        } catch (IOException e) {
            throw UserError.of(e);
        }
    }

    private static Finding describe(Mismatch mismatch, Path expected, Path actual) {
        String wanted = Excerpt.describe(expected, mismatch.expected());
        String got = Excerpt.describe(actual, mismatch.actual());
        String what = mismatch.kind() == Finding.Kind.PRESENTATION
                ? "only the white space differs"
                : wanted.equals(got) ? "the white space differs" : "expected " + wanted + ", got " + got;
        return new Finding(
                mismatch.kind(),
                "line " + mismatch.actual().line() + ": " + what,
                Optional.of(new Difference(
                        Excerpt.around(expected, mismatch.expected()), Excerpt.around(actual, mismatch.actual()))));
    }
}
