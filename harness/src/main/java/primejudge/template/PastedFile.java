package primejudge.template;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import primejudge.bundle.source.SourceFile;
import primejudge.support.UserError;
import primejudge.support.encoding.Decoder;
import primejudge.support.encoding.Encodings;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.FileChange;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;

/** A user's source file that templates are added to. Its encoding, line endings and byte-order mark are preserved. */
public final class PastedFile {
    private final Path path;
    private final Charset charset;
    private final String text;
    private Optional<Path> backup = Optional.empty();

    public PastedFile(Path path, Decoder decoder) {
        if (!PathNames.extension(path).equalsIgnoreCase("java")) {
            throw new UserError(path, "is not a .java file, and the templates are Java");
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

    /** Returns the text with a space in place of any byte-order mark, which javac rejects. */
    SourceFile source() {
        return new SourceFile(
                path.toAbsolutePath().normalize().toString(), text.replaceFirst("\\A\uFEFF", " "), Optional.empty());
    }

    /** Writes the additions, keeping a backup in {@code .removed/} next to the file. */
    void add(Insertion.Result insertion) {
        Path real = SafeFiles.real(path);
        if (!Files.isWritable(real)) {
            throw new UserError(path, "is read-only");
        }
        if (!FileChange.hasContent(real, text.getBytes(charset))) {
            throw new UserError(path, "was saved while the templates were prepared; run the command again");
        }
        backup = FileChange.below(real.getParent())
                .replace(real, insertion.applyTo(text).getBytes(charset))
                .backup()
                .map(folder -> folder.resolve(real.getFileName()));
    }

    /** Returns the copy of the old file, once something has been added. */
    public Optional<Path> backup() {
        return backup;
    }
}
