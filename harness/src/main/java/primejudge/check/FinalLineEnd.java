package primejudge.check;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import primejudge.cache.Scratch;
import primejudge.support.UserError;

/** Also requires a final line break, for a judge that ignores a last line without one. */
record FinalLineEnd(Checker comparison, String judge) implements Checker {
    @Override
    public CheckResult check(Path input, Path output, Path answer, Scratch scratch) {
        CheckResult check = comparison.check(input, output, answer, scratch);
        try (RandomAccessFile file = new RandomAccessFile(output.toFile(), "r")) {
            file.seek(Math.max(0, file.length() - 1));
            return check.kind() != CheckResult.Kind.ACCEPTED || file.length() == 0 || file.read() == '\n'
                    ? check
                    : CheckResult.of(
                            CheckResult.Kind.PRESENTATION,
                            "the last line has no line end, which " + judge + " demands");
        } catch (IOException e) {
            throw new UserError(output, e);
        }
    }
}
