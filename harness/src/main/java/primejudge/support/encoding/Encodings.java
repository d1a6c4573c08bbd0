package primejudge.support.encoding;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Detects byte-order marks and encoding declarations, and parses the names of encodings. */
public final class Encodings {
    /** Maps encodings to their Windows variants, which are supersets of the standards of the same name. */
    private static final Map<String, String> WINDOWS_VARIANTS = Map.of(
            "GBK", "GB18030",
            "GB2312", "GB18030",
            "x-mswin-936", "GB18030",
            "Big5", "x-windows-950",
            "x-IBM950", "x-windows-950",
            "Shift_JIS", "windows-31j",
            "x-IBM942", "windows-31j",
            "EUC-KR", "x-windows-949",
            "x-IBM949", "x-windows-949");

    private static final Map<String, String> DISPLAY_NAMES =
            Map.of("GB18030", "GBK", "x-windows-950", "Big5", "windows-31j", "Shift-JIS", "x-windows-949", "EUC-KR");

    private Encodings() {}

    /** Throws IllegalArgumentException, with a message for the user, if the name is unknown. */
    public static Charset parse(String name) {
        return find(name)
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "'" + name + "' is not a known encoding; the usual"
                                        + " ones are UTF-8, GBK, Big5, Shift-JIS, EUC-KR, windows-1250, windows-1251 and windows-1252"));
    }

    public static String nameOf(Charset charset) {
        return DISPLAY_NAMES.getOrDefault(charset.name(), charset.name());
    }

    /** Detects UTF-16 or UTF-32 from the first bytes. The returned charset leaves any byte-order mark in the text. */
    public static Optional<Charset> detectUtf16Or32(byte[] bytes, int length) {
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

    /** Returns the length of the UTF-8 byte-order mark at the start, or 0 if there is none. */
    public static int utf8BomLength(byte[] bytes, int length) {
        return length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF ? 3 : 0;
    }

    /** Changes any encoding declaration in the text to utf-8, for a copy that is written in UTF-8. */
    public static String declaringUtf8(String text) {
        Matcher declared = Declaration.COMMENT.matcher(text);
        return declared.lookingAt()
                        && find(declared.group(1))
                                .filter(charset -> !charset.name().equals("UTF-8"))
                                .isPresent()
                ? text.substring(0, declared.start(1)) + "utf-8" + text.substring(declared.end(1))
                : text;
    }

    /** Returns the encoding that a comment in the first two lines declares, as Python, Emacs and Vim read it. */
    static Optional<Charset> declared(byte[] bytes) {
        Matcher declared = Declaration.COMMENT.matcher(
                new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1));
        return declared.lookingAt() ? find(declared.group(1)) : Optional.empty();
    }

    /** Returns empty if any byte is invalid in this charset. */
    static Optional<String> decodeStrictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Looks up an ASCII-compatible encoding by name. UTF-16 and UTF-32 are detected from the bytes instead. */
    static Optional<Charset> find(String name) {
        String normalized = name.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^utf[-_]?8.*", "utf-8")
                .replaceFirst("^(windows|win|cp)?[-_ ]?(125\\d)$", "windows-$2")
                .replaceFirst("^latin[-_]", "latin");
        try {
            // A trimmed JDK can have the Windows variant but not the standard one.
            Charset named = Charset.forName(WINDOWS_VARIANTS.entrySet().stream()
                    .filter(variant -> variant.getKey().equalsIgnoreCase(normalized))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(normalized));
            return Optional.of(Charset.forName(WINDOWS_VARIANTS.getOrDefault(named.name(), named.name())))
                    .filter(charset ->
                            charset.canEncode() && Arrays.equals("a\n".getBytes(charset), new byte[] {'a', '\n'}));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    private static boolean isText(int low, int high) {
        return high == 0 && ((low >= ' ' && low < 0x7F) || low == '\n' || low == '\r' || low == '\t');
    }

    /** A holder class, so that reading an ASCII file never compiles the pattern. */
    private static final class Declaration {
        static final Pattern COMMENT =
                Pattern.compile("(?d)(?:.*\\n)??[ \\t]*(?:#|//|/\\*).*?coding[:=][ \\t]*([-\\w.]+)");
    }
}
