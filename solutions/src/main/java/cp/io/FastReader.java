package cp.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/**
 * Reads numbers, words and lines through a byte buffer. It waits for no more than the next token needs, so it serves
 * interactive problems too.
 *
 * <p>Range: every int and long; text is read as UTF-8, or as Latin-1 where it is not that. Missing or malformed input throws.
 *
 * <p>Cost: a few nanoseconds a byte.
 *
 * <p>Tested: against the JDK's parsers, with input that arrives a byte at a time.
 */
public final class FastReader {
    private static final int END = -1;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;

    public FastReader(InputStream in) {
        this.in = in;
    }

    /** Whether another token follows. */
    public boolean hasNext() {
        int next = peek();
        while (next != END && next <= ' ') {
            position++;
            next = peek();
        }
        return next != END;
    }

    public int nextInt() {
        long value = nextLong();
        if (value != (int) value) {
            throw new InputMismatchException(value + " does not fit an int");
        }
        return (int) value;
    }

    public long nextLong() {
        // The usual case makes no calls: one separator, then a short number that ends inside the buffer.
        byte[] bytes = buffer;
        int start = position + 1;
        int stop = start + 18;
        if (stop < limit && (bytes[position] & 0xFF) <= ' ') {
            long value = 0;
            int at = start;
            for (; (char) (bytes[at] - '0') < 10 && at < stop; at++) {
                value = value * 10 + bytes[at] - '0';
            }
            if (at > start && (bytes[at] & 0xFF) <= ' ') {
                position = at;
                return value;
            }
        }
        return parseLong();
    }

    public double nextDouble() {
        String token = next();
        try {
            // Alone, parseDouble would also take 1d, 0x1p3 and NaN.
            if (token.charAt(token.length() - 1) > '9' || token.indexOf('x') >= 0 || token.indexOf('X') >= 0) {
                throw new NumberFormatException();
            }
            return Double.parseDouble(token);
        } catch (NumberFormatException e) {
            throw new InputMismatchException("not a number: " + token);
        }
    }

    public String next() {
        requireToken();
        StringBuilder word = new StringBuilder();
        for (; peek() > ' '; position++) {
            word.append((char) peek());
        }
        return decode(word.toString());
    }

    /** The rest of the current line, without its line end. */
    public String nextLine() {
        if (peek() == END) {
            throw new NoSuchElementException("no more input");
        }
        StringBuilder line = new StringBuilder();
        for (int next = peek(); next != END; next = peek()) {
            position++;
            if (next == '\n') {
                break;
            }
            line.append((char) next);
        }
        int length = line.length();
        return decode(line.substring(0, length > 0 && line.charAt(length - 1) == '\r' ? length - 1 : length));
    }

    /** The argument has one character for each byte. */
    @SuppressWarnings("StringCharset") // Java 5 names its encodings by strings.
    private static String decode(String bytes) {
        try {
            for (int i = 0; i < bytes.length(); i++) {
                if (bytes.charAt(i) >= 0x80) {
                    String text = new String(bytes.getBytes("ISO-8859-1"), "UTF-8");
                    return new String(text.getBytes("UTF-8"), "ISO-8859-1").equals(bytes) ? text : bytes;
                }
            }
            return bytes;
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }

    private long parseLong() {
        requireToken();
        boolean negative = peek() == '-';
        if (negative || peek() == '+') {
            position++;
        }
        // Summed below zero, where Long.MIN_VALUE fits.
        long value = 0;
        do {
            int digit = peek() - '0';
            if (digit < 0 || digit > 9 || value < (Long.MIN_VALUE + digit + (negative ? 0 : 1)) / 10) {
                throw new InputMismatchException("not a whole number that fits a long");
            }
            value = value * 10 - digit;
            position++;
        } while (peek() > ' ');
        return negative ? value : -value;
    }

    private void requireToken() {
        if (!hasNext()) {
            throw new NoSuchElementException("no more input");
        }
    }

    private int peek() {
        if (position == limit) {
            try {
                limit = in.read(buffer);
                position = 0;
            } catch (IOException e) {
                throw new IllegalStateException(e);
            }
        }
        return limit < 0 ? END : buffer[position] & 0xFF;
    }
}
