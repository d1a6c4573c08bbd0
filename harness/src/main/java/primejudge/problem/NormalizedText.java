package primejudge.problem;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.input.ReaderInputStream;
import primejudge.support.UserError;
import primejudge.support.encoding.Encodings;
import primejudge.support.files.Retry;

/** Converts a case's file to the form that a judge uses: UTF-8, no byte-order mark, and {@code \n} line ends. */
public final class NormalizedText {
    private static final int MAX_CHUNK_BYTES = 1 << 16;

    private NormalizedText() {}

    /** Returns the file itself if it is already normalized or is binary. Otherwise writes and returns {@code copy}. */
    public static Path of(Path file, Path copy, boolean endLastLine) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new UserError(file, Files.exists(file) ? "not a regular file" : "no such file");
            }
            Optional<Charset> wide;
            try (InputStream in = Retry.whileLocked(() -> new FileInputStream(file.toFile()))) {
                byte[] chunk = chunkFor(file);
                int count = in.readNBytes(chunk, 0, chunk.length);
                wide = Encodings.detectUtf16Or32(chunk, count);
                if (wide.isEmpty() && !needsNormalizing(in, chunk, count, endLastLine)) {
                    return file;
                }
            }
            try (InputStream in = asUtf8(Files.newInputStream(file), wide);
                    OutputStream out = new BufferedOutputStream(Files.newOutputStream(copy))) {
                copyNormalized(in, out, chunkFor(file), endLastLine);
            }
            return copy;
        } catch (IOException e) {
            throw new UserError(file, e);
        }
    }

    /** Normalizes a case that is held in memory by the same rules, and leaves its last line as it is. */
    public static byte[] of(byte[] bytes) {
        Optional<Charset> wide = Encodings.detectUtf16Or32(bytes, bytes.length);
        try (InputStream in = asUtf8(new ByteArrayInputStream(bytes), wide)) {
            if (wide.isEmpty() && !needsNormalizing(InputStream.nullInputStream(), bytes, bytes.length, false)) {
                return bytes;
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            copyNormalized(in, out, new byte[MAX_CHUNK_BYTES], false);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Writes and returns {@code copy}, with each {@code \r\n} replaced by {@code \n} and every other byte unchanged.
     */
    public static Path withoutWindowsLineEnds(Path file, Path copy) {
        try (InputStream in = Retry.whileLocked(() -> Files.newInputStream(file));
                OutputStream out = Files.newOutputStream(copy)) {
            byte[] chunk = chunkFor(file);
            byte[] kept = new byte[chunk.length + 1];
            boolean afterCarriageReturn = false;
            for (int count = in.read(chunk); count > 0; count = in.read(chunk)) {
                int length = 0;
                for (int i = 0; i < count; i++) {
                    if (afterCarriageReturn && chunk[i] != '\n') {
                        kept[length++] = '\r';
                    }
                    afterCarriageReturn = chunk[i] == '\r';
                    if (!afterCarriageReturn) {
                        kept[length++] = chunk[i];
                    }
                }
                out.write(kept, 0, length);
            }
            if (afterCarriageReturn) {
                out.write('\r');
            }
            return copy;
        } catch (IOException e) {
            throw new UserError(file, e);
        }
    }

    private static byte[] chunkFor(Path file) {
        return new byte[(int) Math.min(MAX_CHUNK_BYTES, 2 * file.toFile().length() + 4)];
    }

    private static boolean needsNormalizing(InputStream rest, byte[] chunk, int firstCount, boolean endLastLine)
            throws IOException {
        boolean needsChange = Encodings.utf8BomLength(chunk, firstCount) > 0;
        byte last = '\n';
        for (int count = firstCount; count > 0; count = rest.read(chunk)) {
            for (int i = 0; i < count; i++) {
                if (chunk[i] == 0) {
                    return false;
                }
                needsChange |= chunk[i] == '\r';
            }
            last = chunk[count - 1];
        }
        return needsChange || (endLastLine && last != '\n');
    }

    private static InputStream asUtf8(InputStream in, Optional<Charset> wide) throws IOException {
        return wide.isEmpty()
                ? in
                : ReaderInputStream.builder()
                        .setReader(new InputStreamReader(in, wide.get()))
                        .setCharset(StandardCharsets.UTF_8)
                        .get();
    }

    private static void copyNormalized(InputStream in, OutputStream out, byte[] chunk, boolean endLastLine)
            throws IOException {
        byte previous = '\n';
        int count = in.readNBytes(chunk, 0, chunk.length);
        for (int start = Encodings.utf8BomLength(chunk, count); count > 0; start = 0, count = in.read(chunk)) {
            int kept = 0;
            for (int i = start; i < count; i++) {
                byte next = chunk[i];
                if (next != '\n' || previous != '\r') {
                    chunk[kept++] = next == '\r' ? (byte) '\n' : next;
                }
                previous = next;
            }
            out.write(chunk, 0, kept);
        }
        if (endLastLine && previous != '\n' && previous != '\r') {
            out.write('\n');
        }
    }
}
