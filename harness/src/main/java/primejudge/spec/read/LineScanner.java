package primejudge.spec.read;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import primejudge.support.encoding.Encodings;
import primejudge.support.text.Printable;

/** Reads an input word by word within its lines. Any run of blanks parts two words, and either line end is taken. */
final class LineScanner {
    private static final int SHOWN_BYTES = 60;

    private final byte[] bytes;
    private int at;
    private int lineStart;
    private long line = 1;

    LineScanner(byte[] bytes) {
        this.bytes = bytes;
        at = Encodings.utf8BomLength(bytes, bytes.length);
        lineStart = at;
    }

    long line() {
        return line;
    }

    /** Of the next word or line end. */
    int position() {
        wordLength();
        return at;
    }

    String lineText() {
        int end = lineStart;
        while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r' && end - lineStart < SHOWN_BYTES) {
            end++;
        }
        return Printable.decode(bytes, lineStart, end - lineStart) + (end - lineStart == SHOWN_BYTES ? "…" : "");
    }

    /** The length of the next word of this line; 0 where it has no more. */
    int wordLength() {
        while (at < bytes.length && isBlank(bytes[at])) {
            at++;
        }
        int end = at;
        while (end < bytes.length && bytes[end] != '\n' && !isBlank(bytes[end])) {
            end++;
        }
        return end - at;
    }

    /** After {@link #wordLength}. */
    byte peek(int offset) {
        return bytes[at + offset];
    }

    void skip(int count) {
        at += count;
    }

    String takeWord() {
        int length = wordLength();
        at += length;
        return new String(bytes, at - length, length, StandardCharsets.UTF_8);
    }

    /** The words from here to the line's end, or the first few of them. */
    List<String> peekWords(int most) {
        int start = at;
        List<String> words = new ArrayList<>();
        while (words.size() < most && wordLength() > 0) {
            words.add(takeWord());
        }
        at = start;
        return words;
    }

    /** Once the line has no more words. */
    void nextLine() {
        if (at < bytes.length) {
            at++;
            line++;
            lineStart = at;
        }
    }

    /** Whether only white space is left. */
    boolean isAtEnd() {
        int end = at;
        while (end < bytes.length && (bytes[end] == '\n' || isBlank(bytes[end]))) {
            end++;
        }
        return end == bytes.length;
    }

    /** Whether a CR stands between two words of this line or an earlier one. */
    boolean hasPassedLoneReturn() {
        boolean hasWord = false;
        boolean isAfterReturn = false;
        for (int i = 0; i < bytes.length && (i < at || bytes[i] != '\n'); i++) {
            if (bytes[i] == '\n') {
                hasWord = false;
                isAfterReturn = false;
            } else if (isBlank(bytes[i])) {
                isAfterReturn |= hasWord && bytes[i] == '\r';
            } else if (isAfterReturn) {
                return true;
            } else {
                hasWord = true;
            }
        }
        return false;
    }

    private static boolean isBlank(byte sign) {
        return sign == ' ' || sign == '\t' || sign == '\r';
    }
}
