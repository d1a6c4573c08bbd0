package primejudge.template;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import primejudge.bundle.source.SourceFile;
import primejudge.support.UserError;
import primejudge.support.encoding.Decoder;
import primejudge.support.encoding.Encodings;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Retry;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;

/**
 * A user's source that templates are added to. It keeps every byte that it had: its encoding, its line ends and its
 * mark.
 */
public final class PastedFile {
    private final Path path;
    private final Charset charset;
    private final String text;

    public PastedFile(Path path, Decoder decoder) {
        if (!PathNames.extension(path).equalsIgnoreCase("java")) {
            throw new UserError(path, "is no .java file, and the templates are Java");
        }
        byte[] bytes = TextFiles.readBytes(path);
        this.path = path;
        charset = decoder.decode(bytes).charset();
        text = new String(bytes, charset);
        if (!Arrays.equals(text.getBytes(charset), bytes)) {
            throw new UserError(
                    path, "would not survive being written as " + Encodings.nameOf(charset) + "; save it as UTF-8");
        }
    }

    /** With a blank for a byte-order mark, which the compiler refuses. */
    SourceFile source() {
        return new SourceFile(
                path.toAbsolutePath().normalize().toString(), text.replaceFirst("\\A\uFEFF", " "), Optional.empty());
    }

    /** Replaced in one step, so that it is never seen half written. */
    void add(Insertion.Result insertion) {
        Path real = SafeFiles.real(path);
        if (!Files.isWritable(real)) {
            throw new UserError(path, "is read-only");
        }
        Path draft = SafeFiles.temporaryBeside(real);
        try {
            try {
                // A copy, for its permissions.
                Files.copy(real, draft, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
                if (!Arrays.equals(Files.readAllBytes(draft), text.getBytes(charset))) {
                    throw new UserError(path, "was saved while the templates were prepared; run the command again");
                }
                Files.write(draft, insertion.applyTo(text).getBytes(charset));
                Retry.whileLocked(() -> Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE));
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new UserError(path, e);
        }
    }
}
