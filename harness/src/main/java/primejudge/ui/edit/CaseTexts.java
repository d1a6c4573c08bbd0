package primejudge.ui.edit;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.problem.TestCase;
import primejudge.support.UserError;
import primejudge.support.encoding.DecodedText;
import primejudge.support.encoding.Decoder;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.FileDependencies;
import primejudge.support.files.Sha256;
import primejudge.support.text.Quantities;

/**
 * The full texts of a stored case, for editing.
 *
 * @param version changes whenever either file does
 */
public record CaseTexts(String input, Optional<String> answer, String version) {
    private static final long MAX_BYTES = Quantities.MB;

    static CaseTexts read(TestCase.Stored testCase, Decoder decoder) {
        // Take the version first, so that a save in between makes it too old and never too new.
        String version = versionOf(testCase);
        return new CaseTexts(
                textOf(testCase.input(), decoder), testCase.answer().map(file -> textOf(file, decoder)), version);
    }

    public static boolean isSmallEnough(TestCase.Stored testCase) {
        return testCase.input().toFile().length() <= MAX_BYTES
                && testCase.answerFile().toFile().length() <= MAX_BYTES;
    }

    public static String versionOf(TestCase.Stored testCase) {
        return versionOf(List.of(testCase.input(), testCase.answerFile()));
    }

    /**
     * Hashes the files' content, since some file systems keep time only to the second; for a large file, its size and
     * time.
     */
    static String versionOf(List<Path> files) {
        Sha256 version = new Sha256();
        for (Path path : files) {
            File file = path.toFile();
            if (file.isFile() && file.length() <= MAX_BYTES) {
                version.add("content").add(TextFiles.readBytes(path));
            } else {
                version.add(FileDependencies.stamp(file));
            }
        }
        return version.hex();
    }

    static String textOf(Path file, Decoder decoder) {
        if (file.toFile().length() > MAX_BYTES) {
            throw new UserError(file, "is larger than 1 MB, the limit for editing on the page; open it in your editor");
        }
        DecodedText decoded = decoder.read(file);
        if (decoded.encodingWarning().isPresent() || decoded.text().indexOf(0) >= 0) {
            throw new UserError(
                    file,
                    "is not text in a known encoding, and editing it here could corrupt it; open it in your editor");
        }
        return decoded.text();
    }
}
