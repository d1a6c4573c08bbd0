package primejudge.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import primejudge.cache.Scratch;
import primejudge.problem.NormalizedText;
import primejudge.support.UserError;
import primejudge.support.system.Host;

/** A built-in checker, which reads the answer and the output side by side. */
abstract class Comparison implements Checker {

    /**
     * The positions at which the two files differ.
     *
     * @param afterFirstGap the two words after the first differing white space, for a comparison that continues past it
     */
    record Mismatch(
            CheckResult.Kind kind, FilePosition expected, FilePosition actual, Optional<Mismatch> afterFirstGap) {
        Mismatch(CheckResult.Kind kind, FilePosition expected, FilePosition actual) {
            this(kind, expected, actual, Optional.empty());
        }

        static Optional<Mismatch> at(CheckResult.Kind kind, ByteCursor expected, ByteCursor actual) {
            return Optional.of(new Mismatch(kind, expected.position(), actual.position()));
        }
    }

    abstract Optional<Mismatch> compare(ByteCursor expected, ByteCursor actual) throws IOException;

    boolean linesMatter() {
        return true;
    }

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

    private CheckResult describe(Mismatch mismatch, Path expected, Path actual) throws IOException {
        FirstDifference first = FirstDifference.of(mismatch, expected, actual, linesMatter());
        String hint = mismatch.kind() == CheckResult.Kind.WRONG ? CheckerHint.hint(expected, actual) : "";
        return new CheckResult(mismatch.kind(), first.message() + hint, Optional.of(first.difference()));
    }
}
