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

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int size;
    private char highSurrogate;

    public FastWriter(OutputStream out) {
        this.out = out;
    }

    public FastWriter print(long value) {
        if (value < 0 || value > Integer.MAX_VALUE) {
            return print(Long.toString(value));
        }
        reserve(10);
        int length = 1;
        for (long power = 10; power <= value; power *= 10) {
            length++;
        }
        byte[] bytes = buffer;
        int start = size;
        size += length;
        for (int at = size - 1; at >= start; at--) {
            // Division by 10, which the JVM's first compiler would not turn into a product.
            long tenth = (value * 0xCCCCCCCDL) >>> 35;
            bytes[at] = (byte) ('0' + value - tenth * 10);
            value = tenth;
        }
        return this;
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

    private void reserve(int bytes) {
        if (size + bytes > buffer.length) {
            flush();
        }
    }
}
