package primejudge.spec.generate;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The text of an input as it is made: one blank between the words of a line, and \n after each line. */
final class InputText {
    private static final int LONG_CHARACTERS = 20;

    private byte[] bytes = new byte[256];
    private int length;

    int length() {
        return length;
    }

    /** Discards the text after the first {@code kept} bytes. */
    void truncate(int kept) {
        length = kept;
    }

    void beginWord() {
        if (length > 0 && bytes[length - 1] != '\n') {
            append(' ');
        }
    }

    void append(char sign) {
        reserve(1);
        bytes[length++] = (byte) sign;
    }

    void append(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        reserve(encoded.length);
        System.arraycopy(encoded, 0, bytes, length, encoded.length);
        length += encoded.length;
    }

    /** Not for Long.MIN_VALUE, which only a wide variable can have. */
    void append(long number) {
        reserve(LONG_CHARACTERS);
        if (number < 0) {
            bytes[length++] = '-';
        }
        int end = length + LONG_CHARACTERS - 1;
        int start = end;
        long rest = Math.abs(number);
        for (; rest > Integer.MAX_VALUE; rest /= 10) {
            bytes[--start] = (byte) ('0' + rest % 10);
        }
        int small = (int) rest;
        do {
            // A division by 10, which the JVM's first compiler would not turn into a product by itself.
            int tenth = (int) ((small * 0xCCCCCCCDL) >>> 35);
            bytes[--start] = (byte) ('0' + small - 10 * tenth);
            small = tenth;
        } while (small > 0);
        while (start < end) {
            bytes[length++] = bytes[start++];
        }
    }

    /** Makes room at once for so many numbers up to that one, which saves copying a long row as it grows. */
    void reserveNumbers(int count, long greatest) {
        reserve(count * (Long.toString(greatest).length() + 1) + LONG_CHARACTERS);
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, length);
    }

    private void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(length + more, 2 * bytes.length));
        }
    }
}
