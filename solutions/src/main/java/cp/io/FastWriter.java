package cp.io;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;

/**
 * Writes through a byte buffer, with the platform's line separator.
 *
 * <p>Call flush() at the end, and after each question of an interactive problem.
 *
 * <p>Range: every long; text is written as UTF-8.
 *
 * <p>Cost: a few nanoseconds a byte.
 *
 * <p>Tested: against the JDK's formatting, across the buffer's edge.
 *
 * <p>Topic: Input and output.
 */
public final class FastWriter {
    private static final boolean CRLF = System.getProperty("line.separator").length() == 2;

    /** Numbers are printed eight digits at a time. */
    private static final long GROUP = 100000000;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int size;
    private char highSurrogate;

    /**
     * Writes to that stream.
     *
     * <p>Range: any stream. Cost: a buffer of 64 KB.
     *
     * <pre>
     * new FastWriter(System.out).print(7).flush();
     * // output: 7
     * </pre>
     */
    public FastWriter(OutputStream out) {
        this.out = out;
    }

    /**
     * Writes to standard output.
     *
     * <p>Range: any output. Cost: a buffer of 64 KB.
     *
     * <pre>
     * new FastWriter().print(7).flush();
     * // output: 7
     * </pre>
     */
    public FastWriter() {
        this(System.out);
    }

    /**
     * Writes a file, in place of what it held. End with close().
     *
     * <p>Range: a file that can be written. Cost: a buffer of 64 KB.
     *
     * <pre>
     * new FastWriter(new File("output.txt")).print(123).close();
     * new File("output.txt").length() == 3
     * </pre>
     */
    public FastWriter(File file) {
        try {
            out = new FileOutputStream(file);
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot write " + e.getMessage(), e);
        }
    }

    /**
     * A whole number.
     *
     * <p>Range: every long. Cost: O(1), with no allocation.
     *
     * <pre>
     * out.print(-9000000000L);
     * // output: -9000000000
     * </pre>
     */
    public FastWriter print(long value) {
        if (value < 0) {
            print('-');
        }
        if (value >= GROUP || value <= -GROUP) {
            return print(Math.abs(value / GROUP)).printGroup(digitsOf(Math.abs(value % GROUP)), 0);
        }
        long digits = digitsOf(value < 0 ? -value : value);
        // The last digit stays even if it is 0.
        return printGroup(digits, Long.numberOfTrailingZeros(digits | (1L << 56)) >> 3);
    }

    /**
     * One character.
     *
     * <p>Range: any; a surrogate pair takes two calls. Cost: O(1).
     *
     * <pre>
     * out.print('a').print(' ').print(1);
     * // output: a 1
     * </pre>
     */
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

    /**
     * A text.
     *
     * <p>Range: any text. Cost: O(length).
     *
     * <pre>
     * out.print("Case #").print(1);
     * // output: Case #1
     * </pre>
     */
    public FastWriter print(String text) {
        for (int i = 0; i < text.length(); i++) {
            print(text.charAt(i));
        }
        return this;
    }

    /**
     * With that many digits after the point, in any locale.
     *
     * <p>Range: any double; decimals from 0. Cost: about a microsecond.
     *
     * <pre>
     * out.print(2.5, 3);
     * // output: 2.500
     * </pre>
     */
    public FastWriter print(double value, int decimals) {
        return print(String.format(Locale.US, "%." + decimals + "f", value));
    }

    /**
     * With the digits that tell the double from its neighbours, and never with an exponent, which some checkers refuse.
     *
     * <p>Range: any double. Cost: O(length).
     *
     * <pre>
     * out.print(1.25e-7);
     * // output: 0.000000125
     * </pre>
     */
    public FastWriter print(double value) {
        String text = Double.toString(value);
        return print(
                text.indexOf('E') < 0
                        ? text
                        : new BigDecimal(text).stripTrailingZeros().toPlainString());
    }

    /**
     * Any object. An array or a collection gives its elements with spaces between them, a char[] its text, and an array
     * of arrays a line for each row.
     *
     * <p>Range: anything, null too. Cost: O(length).
     *
     * <pre>
     * out.printObject(new int[] {3, 1, 2});
     * // output: 3 1 2
     * </pre>
     */
    @SuppressWarnings("PatternMatchingInstanceof") // Java 5 has no patterns.
    public FastWriter printObject(Object value) {
        if (value instanceof int[]) {
            int[] values = (int[]) value;
            for (int i = 0; i < values.length; i++) {
                separate(i).print(values[i]);
            }
        } else if (value instanceof long[]) {
            long[] values = (long[]) value;
            for (int i = 0; i < values.length; i++) {
                separate(i).print(values[i]);
            }
        } else if (value instanceof double[]) {
            double[] values = (double[]) value;
            for (int i = 0; i < values.length; i++) {
                separate(i).print(values[i]);
            }
        } else if (value instanceof Object[] || value instanceof Collection) {
            printElements(value instanceof Collection ? ((Collection<?>) value).toArray() : (Object[]) value);
        } else if (value instanceof Double || value instanceof Float) {
            print(Double.parseDouble(value.toString()));
        } else {
            print(textOf(value));
        }
        return this;
    }

    /**
     * A line end.
     *
     * <p>Range: any time. Cost: O(1).
     *
     * <pre>
     * out.print(1).println().print(2);
     * // output: 1
     * // output: 2
     * </pre>
     */
    public FastWriter println() {
        reserve(2);
        if (CRLF) {
            buffer[size++] = '\r';
        }
        buffer[size++] = '\n';
        return this;
    }

    /**
     * A whole number and a line end.
     *
     * <p>Range: every long. Cost: O(1).
     *
     * <pre>
     * out.println(42);
     * // output: 42
     * </pre>
     */
    public FastWriter println(long value) {
        return print(value).println();
    }

    /**
     * A character and a line end.
     *
     * <p>Range: any character. Cost: O(1).
     *
     * <pre>
     * out.println('Y');
     * // output: Y
     * </pre>
     */
    public FastWriter println(char letter) {
        return print(letter).println();
    }

    /**
     * A text and a line end.
     *
     * <p>Range: any text. Cost: O(length).
     *
     * <pre>
     * out.println("Yes");
     * // output: Yes
     * </pre>
     */
    public FastWriter println(String text) {
        return print(text).println();
    }

    /**
     * A double, with no exponent, and a line end.
     *
     * <p>Range: any double. Cost: O(length).
     *
     * <pre>
     * out.println(1e10);
     * // output: 10000000000
     * </pre>
     */
    public FastWriter println(double value) {
        return print(value).println();
    }

    /**
     * A line of objects, each as printObject writes it, with spaces between them.
     *
     * <p>Range: anything. Cost: O(length).
     *
     * <pre>
     * out.println(new long[] {2, 3}).println("sum", 5, BigInteger.TEN);
     * // output: 2 3
     * // output: sum 5 10
     * </pre>
     */
    public FastWriter println(Object first, Object... others) {
        printObject(first);
        for (Object other : others) {
            print(' ').printObject(other);
        }
        return println();
    }

    /**
     * Empties the buffer.
     *
     * <p>Range: any time. Cost: a system call.
     *
     * <pre>
     * out.println("? 1 2").flush();
     * // output: ? 1 2
     * </pre>
     */
    public void flush() {
        try {
            out.write(buffer, 0, size);
            size = 0;
            out.flush();
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Flushes, and closes the stream.
     *
     * <p>Range: once, at the end. Cost: two system calls.
     *
     * <pre>
     * out.println("done").close();
     * // output: done
     * </pre>
     */
    public void close() {
        flush();
        try {
            out.close();
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }

    private FastWriter separate(int index) {
        return index > 0 ? print(' ') : this;
    }

    private void printElements(Object[] values) {
        for (int i = 0; i < values.length; i++) {
            boolean isRow = values[i] instanceof Collection || (values[i] != null && isArray(values[i]));
            (i > 0 && isRow ? println() : separate(i)).printObject(values[i]);
        }
    }

    @SuppressWarnings("PatternMatchingInstanceof") // Java 5 has no patterns.
    private static String textOf(Object value) {
        if (value instanceof char[]) {
            return new String((char[]) value);
        }
        if (value != null && isArray(value)) {
            return Arrays.deepToString(new Object[] {value}).replaceAll("[\\[\\],]", "");
        }
        return value instanceof BigDecimal ? ((BigDecimal) value).toPlainString() : String.valueOf(value);
    }

    private static boolean isArray(Object value) {
        return value.getClass().isArray();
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
