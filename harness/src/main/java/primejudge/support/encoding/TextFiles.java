package primejudge.support.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import primejudge.support.UserError;

/** Reads sources and settings in whichever encoding an editor saved them. */
public final class TextFiles {
    private static final int MAX_BYTES = 16 << 20;

    private TextFiles() {}

    /** The file's text with no byte-order mark and with {@code \n} line ends. */
    public static String read(Path file) {
        return decode(readBytes(file));
    }

    public static byte[] readBytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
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
        String text = new String(bytes, charsetOf(bytes));
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** UTF-16 or UTF-32 where the first bytes say so. The decoder leaves any byte-order mark in the text. */
    public static Optional<Charset> wideCharset(byte[] bytes, int length) {
        if (length < 2) {
            return Optional.empty();
        }
        int first = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        int second = length < 4 ? -1 : (bytes[2] & 0xFF) << 8 | (bytes[3] & 0xFF);
        if (first == 0xFFFE && second == 0) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (first == 0 && second == 0xFEFF) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (first == 0xFFFE || (isText(first >> 8, first & 0xFF) && isText(second >> 8, second & 0xFF))) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (first == 0xFEFF || (isText(first & 0xFF, first >> 8) && isText(second & 0xFF, second >> 8))) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    private static boolean isText(int low, int high) {
        return high == 0 && ((low >= ' ' && low < 0x7F) || low == '\n' || low == '\r' || low == '\t');
    }

    private static Charset charsetOf(byte[] bytes) {
        Optional<Charset> wide = wideCharset(bytes, bytes.length);
        if (wide.isPresent()) {
            return wide.get();
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return Charset.forName(isGbk(bytes) ? "GBK" : "windows-1251");
        }
    }

    /**
     * Cyrillic bytes often form valid GBK by chance, and then a lone letter swallows the ASCII sign after it. Common
     * Chinese is pairs of high bytes, and half of those bytes lie below 0xE0, where Cyrillic has only its capitals.
     */
    private static boolean isGbk(byte[] bytes) {
        int pairs = 0;
        int asciiTrails = 0;
        int smallCyrillic = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] < 0) {
                int lead = bytes[i] & 0xFF;
                int trail = ++i < bytes.length ? bytes[i] & 0xFF : 0;
                if (trail < 0x40 || trail == 0x7F || trail == 0xFF || lead == 0xFF) {
                    return false;
                }
                pairs++;
                asciiTrails += trail < 0x80 ? 1 : 0;
                smallCyrillic += lead >= 0xE0 ? 1 : 0;
            }
        }
        return smallCyrillic * 2 < pairs && (asciiTrails * 2 <= pairs || smallCyrillic == 0);
    }
}
