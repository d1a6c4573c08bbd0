package primejudge.support.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import primejudge.support.UserError;
import primejudge.support.files.Retry;

/** Reads sources and settings files, detecting their encoding. */
public final class TextFiles {
    private static final int MAX_BYTES = 16 << 20;

    private TextFiles() {}

    /** The file's text with no byte-order mark and with {@code \n} line ends. */
    public static String read(Path file) {
        return Decoder.PLAIN.read(file).text();
    }

    public static byte[] readBytes(Path file) {
        try (InputStream in = Retry.whileLocked(() -> Files.newInputStream(file))) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new UserError(file, "larger than 16 MB, the limit for a source or a settings file");
            }
            return bytes;
        } catch (IOException e) {
            throw new UserError(file, e);
        }
    }

    public static String decode(byte[] bytes) {
        return Decoder.PLAIN.decode(bytes).text();
    }
}
