package primejudge.support.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Escapes, shortens and wraps a program's output for display, so that it cannot move a cursor or break a document. */
public final class Printable {
    private Printable() {}

    /** Escapes control and invisible characters, except newlines and tabs. */
    public static String text(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            i += Character.charCount(codePoint);
            if (!isHidden(codePoint)) {
                shown.appendCodePoint(codePoint);
            } else if (codePoint == '\r') {
                shown.append("\\r");
            } else if (codePoint < 0x80) {
                shown.append(hexByte((byte) codePoint));
            } else {
                shown.append("\\u{").append(Integer.toHexString(codePoint)).append('}');
            }
        }
        return shown.toString();
    }

    /** As {@link #text}, but also escapes newlines. */
    public static String line(String text) {
        return text(text).replace("\n", "\\n");
    }

    /** Decodes UTF-8, showing each invalid byte as a hex escape. */
    public static String decode(byte[] bytes, int offset, int length) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, offset, length);
        CharBuffer out = CharBuffer.allocate(4 * length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(hexByte(in.get()));
        }
        return out.flip().toString();
    }

    /** Truncates to {@code limit} characters, ending with an ellipsis if anything was cut. */
    public static String shorten(String text, int limit) {
        return text.codePointCount(0, text.length()) <= limit
                ? text
                : text.substring(0, text.offsetByCodePoints(0, limit - 1)) + "…";
    }

    /** Wraps lines to that many columns, at a space if possible. */
    public static List<String> wrap(String text, int columns) {
        List<String> lines = new ArrayList<>();
        for (String line : text(text).replace("\t", "    ").lines().toList()) {
            String rest = line;
            while (width(rest) > columns) {
                int end = 0;
                for (int used = 0; (used += width(rest.substring(end, rest.offsetByCodePoints(end, 1)))) <= columns; ) {
                    end = rest.offsetByCodePoints(end, 1);
                }
                int blank = rest.lastIndexOf(' ', end);
                boolean atBlank = blank > 0 && !rest.substring(0, blank).isBlank();
                lines.add(rest.substring(0, atBlank ? blank : end));
                rest = rest.substring(atBlank ? blank + 1 : end);
            }
            lines.add(rest);
        }
        return lines;
    }

    /** Returns the width in terminal columns. Chinese, Japanese and Korean characters and emoji take two. */
    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            boolean wide = (unit >= 0x2E80 && unit < 0xD800) || (unit >= 0xFF00 && unit <= 0xFF60);
            width += wide ? 2 : 1;
        }
        return width;
    }

    /** Keeps the first and last lines, shortening long ones, and says how many were left out between them. */
    public static String clip(String text, int firstLines, int lastLines) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int between = lines.size() - firstLines - lastLines;
        if (between > 1) {
            lines.subList(firstLines, firstLines + between).clear();
            lines.add(firstLines, "[" + between + " lines left out]");
        }
        lines.replaceAll(line -> shorten(line, 240));
        return String.join("\n", lines);
    }

    public static boolean isAscii(String text) {
        return text.chars().allMatch(unit -> unit < 0x80);
    }

    private static String hexByte(byte value) {
        return "\\x" + HexFormat.of().toHexDigits(value);
    }

    private static boolean isHidden(int codePoint) {
        if (codePoint < 0xA1) {
            return codePoint >= 0x7F || (codePoint < ' ' && codePoint != '\n' && codePoint != '\t');
        }
        int type = Character.getType(codePoint);
        return type == Character.FORMAT
                || type == Character.SURROGATE
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR
                || (codePoint & 0xFFFE) == 0xFFFE;
    }
}
