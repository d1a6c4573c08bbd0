package cp.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/**
 * Writes through a byte buffer, with the platform's line separator. Call flush() at the end, and after each question
 * of an interactive problem.
 *
 * <p>Range: every long; text is written as UTF-8.
 *
 * <p>Cost: a few nanoseconds a byte.
 *
 * <p>Tested: against the JDK's formatting, across the buffer's edge.
 */
public final class FastWriter {
    private static final boolean CRLF = System.getProperty("line.separator").length() == 2;

    /** Numbers are printed eight digits at a time. */
    private static final long GROUP = 100000000;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int size;
    private char highSurrogate;

    public FastWriter(OutputStream out) {
        this.out = out;
    }

    public FastWriter print(long value) {
        if (value < 0) {
            return print(Long.toString(value));
        }
        if (value >= GROUP) {
            return print(value / GROUP).printGroup(digitsOf(value % GROUP), 0);
        }
        long digits = digitsOf(value);
        // The last digit stays even if it is 0.
        return printGroup(digits, Long.numberOfTrailingZeros(digits | (1L << 56)) >> 3);
    }

    public FastWriter print(char letter) {
        reserve(4);
        if (letter < 0x80) {
            buffer[size++] = (byte) letter;
        } else if (Character.isHighSurrogate(letter)) {
            highSurrogate = letter;
        } else {
            int point = Character.isLowSurrogate(letter) ? Character.toCodePoint(highSurrogate, letter) : letter;
            // UTF-8: the first byte counts those that follow, and each of them carries six bits.
            int more = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
            buffer[size++] = (byte) ((0xFF80 >> more) | (point >> (6 * more)));
            while (more-- > 0) {
                buffer[size++] = (byte) (0x80 | ((point >> (6 * more)) & 0x3F));
            }
        }
        return this;
    }

    public FastWriter print(String text) {
        for (int i = 0; i < text.length(); i++) {
            print(text.charAt(i));
        }
        return this;
    }

    /** With that many digits after the point, in any locale. */
    public FastWriter print(double value, int decimals) {
        return print(String.format(Locale.US, "%." + decimals + "f", value));
    }

    public FastWriter println() {
        reserve(2);
        if (CRLF) {
            buffer[size++] = '\r';
        }
        buffer[size++] = '\n';
        return this;
    }

    public FastWriter println(long value) {
        return print(value).println();
    }

    public FastWriter println(char letter) {
        return print(letter).println();
    }

    public FastWriter println(String text) {
        return print(text).println();
    }

    public void flush() {
        try {
            out.write(buffer, 0, size);
            size = 0;
            out.flush();
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A digit a byte, the first in the lowest. Each product divides all parts at once: by 10000, by 100, by 10. */
    private static long digitsOf(long group) {
        long high = (group * 109951163) >>> 40;
        long parts = high | ((group - high * 10000) << 32);
        high = ((parts * 5243) >>> 19) & 0x7F0000007FL;
        parts = high | ((parts - high * 100) << 16);
        high = ((parts * 103) >>> 10) & 0xF000F000F000FL;
        return high | ((parts - high * 10) << 8);
    }

    /** It writes eight bytes whatever is skipped, since a loop would cost more than the spare ones. */
    private FastWriter printGroup(long digits, int skipped) {
        reserve(8);
        long text = (digits | 0x3030303030303030L) >>> (8 * skipped);
        byte[] bytes = buffer;
        int at = size;
        bytes[at] = (byte) text;
        bytes[at + 1] = (byte) (text >> 8);
        bytes[at + 2] = (byte) (text >> 16);
        bytes[at + 3] = (byte) (text >> 24);
        bytes[at + 4] = (byte) (text >> 32);
        bytes[at + 5] = (byte) (text >> 40);
        bytes[at + 6] = (byte) (text >> 48);
        bytes[at + 7] = (byte) (text >> 56);
        size = at + 8 - skipped;
        return this;
    }

    private void reserve(int bytes) {
        if (size + bytes > buffer.length) {
            flush();
        }
    }
}
