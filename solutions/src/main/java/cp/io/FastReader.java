package cp.io;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/**
 * Reads numbers, words and lines through a byte buffer.
 *
 * <p>It waits for no more than the next token needs, so it serves interactive problems too.
 *
 * <p>Range: every int and long; text is read as UTF-8, or as Latin-1 where it is not that. Missing or malformed input
 * throws, and the error quotes the token.
 *
 * <p>Cost: a few nanoseconds a byte.
 *
 * <p>Tested: against the JDK's parsers, with input that arrives a byte at a time.
 *
 * <p>Topic: Input and output.
 */
public final class FastReader {
    private static final int END = -1;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;

    /**
     * Reads that stream.
     *
     * <p>Range: any stream. Cost: a buffer of 64 KB.
     *
     * <pre>
     * // input: 7
     * new FastReader(System.in).nextInt() == 7
     * </pre>
     */
    public FastReader(InputStream in) {
        this.in = in;
    }

    /**
     * Reads standard input.
     *
     * <p>Range: any input. Cost: a buffer of 64 KB.
     *
     * <pre>
     * // input: 7
     * new FastReader().nextInt() == 7
     * </pre>
     */
    public FastReader() {
        this(System.in);
    }

    /**
     * Reads a file, which stays open until the program ends.
     *
     * <p>Range: a file that can be read. Cost: a buffer of 64 KB.
     *
     * <pre>
     * new FastWriter(new File("input.txt")).println(7).close();
     * new FastReader(new File("input.txt")).nextInt() == 7
     * </pre>
     */
    public FastReader(File file) {
        try {
            in = new FileInputStream(file);
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot read " + e.getMessage(), e);
        }
    }

    /**
     * Whether another token follows.
     *
     * <p>Range: any input. Cost: O(blanks).
     *
     * <pre>
     * // input: 7
     * in.nextInt() == 7
     * in.hasNext() == false
     * </pre>
     */
    public boolean hasNext() {
        int next = peek();
        while (next != END && next <= ' ') {
            position++;
            next = peek();
        }
        return next != END;
    }

    /**
     * The next token as an int.
     *
     * <p>Range: every int. Cost: O(digits).
     *
     * <pre>
     * // input: -42
     * in.nextInt() == -42
     * </pre>
     */
    public int nextInt() {
        long value = nextLong();
        if (value != (int) value) {
            throw mismatch("" + value, "an int");
        }
        return (int) value;
    }

    /**
     * The next token as a long.
     *
     * <p>Range: every long. Cost: O(digits).
     *
     * <pre>
     * // input: 9007199254740993
     * in.nextLong() == 9007199254740993
     * </pre>
     */
    public long nextLong() {
        // The usual case makes no calls: the number ends inside the buffer.
        byte[] bytes = buffer;
        int start = position + 1;
        if (start + 21 < limit && (bytes[position] & 0xFF) <= ' ') {
            start += bytes[start] == '\n' ? 1 : 0;
            int minus = bytes[start] == '-' ? 1 : 0;
            start += minus;
            long value = 0;
            int at = start;
            for (; (char) (bytes[at] - '0') < 10 && at < start + 19; at++) {
                value = value * 10 + bytes[at] - '0';
            }
            // 19 digits that overflow come out negative.
            if (at > start && value >= 0 && (bytes[at] & 0xFF) <= ' ') {
                position = at;
                return (value ^ -minus) + minus;
            }
        }
        return parseLong(next());
    }

    /**
     * The next token as the 64 bits of an unsigned number; from 2^63 on the long is negative.
     *
     * <p>Range: 0 to 2^64 - 1. Cost: O(digits).
     *
     * <pre>
     * // input: 18446744073709551615
     * in.nextUnsignedLong() == -1
     * </pre>
     */
    public long nextUnsignedLong() {
        String token = next();
        long value = 0;
        for (int i = token.length() > 1 && token.charAt(0) == '+' ? 1 : 0; i < token.length(); i++) {
            int digit = token.charAt(i) - '0';
            // The largest number is 1844674407370955161 tens and 5.
            if (digit < 0 || digit > 9 || value < 0 || value > 1844674407370955161L - (digit > 5 ? 1 : 0)) {
                throw mismatch(token, "a whole number from 0 to 2^64 - 1");
            }
            value = value * 10 + digit;
        }
        return value;
    }

    /**
     * The next token as a whole number of any size. It is parsed by halves, since BigInteger's own parser is quadratic.
     *
     * <p>Range: any length. Cost: that of multiplying such numbers.
     *
     * <pre>
     * // input: -123456789012345678901234567890
     * in.nextBigInteger() == -123456789012345678901234567890
     * </pre>
     */
    public BigInteger nextBigInteger() {
        String token = next();
        if (!token.matches("[-+]?[0-9]+")) {
            throw mismatch(token, "a whole number");
        }
        BigInteger size = parseDigits(token.substring(token.charAt(0) < '0' ? 1 : 0));
        return token.charAt(0) == '-' ? size.negate() : size;
    }

    /**
     * The next token as a double.
     *
     * <p>Range: decimal notation, with or without an exponent. Cost: O(digits).
     *
     * <pre>
     * // input: -1.5e3
     * in.nextDouble() == -1500.0
     * </pre>
     */
    public double nextDouble() {
        String token = next();
        try {
            // Alone, parseDouble would also take 1d, 0x1p3 and NaN.
            if (token.charAt(token.length() - 1) > '9' || token.indexOf('x') >= 0 || token.indexOf('X') >= 0) {
                throw new NumberFormatException();
            }
            return Double.parseDouble(token);
        } catch (NumberFormatException e) {
            throw mismatch(token, "a number");
        }
    }

    /**
     * That many ints.
     *
     * <p>Range: a count from 0. Cost: O(digits).
     *
     * <pre>
     * // input: 3 1 2
     * in.nextInts(3) == [3, 1, 2]
     * </pre>
     */
    public int[] nextInts(int count) {
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            values[i] = nextInt();
        }
        return values;
    }

    /**
     * That many longs.
     *
     * <p>Range: a count from 0. Cost: O(digits).
     *
     * <pre>
     * // input: 10000000000 -1
     * in.nextLongs(2) == [10000000000, -1]
     * </pre>
     */
    public long[] nextLongs(int count) {
        long[] values = new long[count];
        for (int i = 0; i < count; i++) {
            values[i] = nextLong();
        }
        return values;
    }

    /**
     * That many doubles.
     *
     * <p>Range: a count from 0. Cost: O(digits).
     *
     * <pre>
     * // input: 0.5 2
     * in.nextDoubles(2) == [0.5, 2.0]
     * </pre>
     */
    public double[] nextDoubles(int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = nextDouble();
        }
        return values;
    }

    /**
     * The next character that is no blank, even from the middle of a word.
     *
     * <p>Range: ASCII; read other text by next(). Cost: O(blanks).
     *
     * <pre>
     * // input: Q12
     * in.nextChar() == 'Q'
     * in.nextInt() == 12
     * </pre>
     */
    public char nextChar() {
        requireToken();
        if (peek() >= 0x80) {
            throw mismatch(next(), "ASCII");
        }
        return (char) buffer[position++];
    }

    /**
     * A grid of characters, row by row. Blanks between them are passed over.
     *
     * <p>Range: ASCII. Cost: O(rows * columns).
     *
     * <pre>
     * // input: #. .#
     * in.nextGrid(2, 2) == [[#, .], [., #]]
     * </pre>
     */
    public char[][] nextGrid(int rows, int columns) {
        char[][] grid = new char[rows][columns];
        for (char[] row : grid) {
            for (int column = 0; column < columns; column++) {
                row[column] = nextChar();
            }
        }
        return grid;
    }

    /**
     * The next token.
     *
     * <p>Range: any text. Cost: O(length).
     *
     * <pre>
     * // input: two words
     * in.next() == "two"
     * </pre>
     */
    public String next() {
        requireToken();
        StringBuilder word = new StringBuilder();
        for (; peek() > ' '; position++) {
            word.append((char) peek());
        }
        return decode(word.toString());
    }

    /**
     * The rest of the current line, without its line end.
     *
     * <p>Range: any text. Cost: O(length).
     *
     * <pre>
     * // input: two words
     * in.nextLine() == "two words"
     * </pre>
     */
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

    private static long parseLong(String token) {
        boolean negative = token.charAt(0) == '-';
        // Summed below zero, where Long.MIN_VALUE fits.
        long value = 0;
        for (int i = token.length() > 1 && (negative || token.charAt(0) == '+') ? 1 : 0; i < token.length(); i++) {
            int digit = token.charAt(i) - '0';
            if (digit < 0 || digit > 9 || value < (Long.MIN_VALUE + digit + (negative ? 0 : 1)) / 10) {
                throw mismatch(token, "a long");
            }
            value = value * 10 - digit;
        }
        return negative ? value : -value;
    }

    private static BigInteger parseDigits(String digits) {
        int half = digits.length() / 2;
        return half < 500
                ? new BigInteger(digits)
                : parseDigits(digits.substring(0, half))
                        .multiply(BigInteger.TEN.pow(digits.length() - half))
                        .add(parseDigits(digits.substring(half)));
    }

    private static InputMismatchException mismatch(String token, String expected) {
        return new InputMismatchException("'" + token + "' is not " + expected);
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
