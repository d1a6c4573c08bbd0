package cp.gen;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.InputMismatchException;

/**
 * Reads an input for a validator: every space and line end must be where it is asked for, and every number plain and
 * in range. A fault throws, with its line.
 *
 * <p>Range: every long; Java 8.
 *
 * <p>Cost: O(1) a byte.
 *
 * <p>Tested: on spoilt inputs of each kind.
 *
 * <p>Topic: Generators.
 *
 * <p>Paste only: it is made for judge verify.
 */
public final class StrictReader {
    private final InputStream in;
    private int next;
    private int line = 1;

    /**
     * Stands at the first byte of the stream.
     *
     * <p>Range: any stream. Cost: O(1).
     *
     * <pre>
     * // input: 5
     * new StrictReader(System.in).numberThenLineEnd(1, 9) == 5
     * </pre>
     */
    public StrictReader(InputStream in) {
        this.in = new BufferedInputStream(in);
        advance();
    }

    /**
     * A number and the space behind it.
     *
     * <p>Range: from low to high, or it throws. Cost: O(digits).
     *
     * <pre>
     * // input: 3 4
     * new StrictReader(System.in).numberThenSpace(1, 9) == 3
     * </pre>
     */
    public long numberThenSpace(long low, long high) {
        return number(low, high, ' ');
    }

    /**
     * A number and the line end behind it.
     *
     * <p>Range: from low to high, or it throws. Cost: O(digits).
     *
     * <pre>
     * // input: -4
     * new StrictReader(System.in).numberThenLineEnd(-9, 9) == -4
     * </pre>
     */
    public long numberThenLineEnd(long low, long high) {
        return number(low, high, '\n');
    }

    /**
     * A line of that many numbers, one space apart.
     *
     * <p>Range: each from low to high, or it throws. Cost: O(length).
     *
     * <pre>
     * // input: 3 1 2
     * StrictReader strict = new StrictReader(System.in);
     * strict.row(3, 1, 3);
     * strict.atEnd() == true
     * </pre>
     */
    public void row(long count, long low, long high) {
        for (long left = count; left > 0; left--) {
            number(low, high, left > 1 ? ' ' : '\n');
        }
    }

    /**
     * That many lines of one number each.
     *
     * <p>Range: each from low to high, or it throws. Cost: O(length).
     *
     * <pre>
     * // input: 3
     * // input: 1
     * StrictReader strict = new StrictReader(System.in);
     * strict.column(2, 1, 3);
     * strict.atEnd() == true
     * </pre>
     */
    public void column(long count, long low, long high) {
        for (long left = count; left > 0; left--) {
            numberThenLineEnd(low, high);
        }
    }

    /**
     * Whether every byte has been read.
     *
     * <p>Range: any time. Cost: O(1).
     *
     * <pre>
     * // input: 5
     * new StrictReader(System.in).atEnd() == false
     * </pre>
     */
    public boolean atEnd() {
        return next < 0;
    }

    /**
     * Throws unless every byte has been read.
     *
     * <p>Range: any time. Cost: O(1).
     *
     * <pre>
     * // input: 5
     * try {
     *     new StrictReader(System.in).end();
     * } catch (InputMismatchException fault) {
     *     out.println(fault.getMessage());
     * }
     * // output: line 1: expected the end of the input
     * </pre>
     */
    public void end() {
        require(atEnd(), "expected the end of the input");
    }

    /**
     * Throws the complaint, with the present line, unless the condition holds.
     *
     * <p>Range: any time. Cost: O(1).
     *
     * <pre>
     * try {
     *     new StrictReader(System.in).require(false, "expected a tree");
     * } catch (InputMismatchException fault) {
     *     out.println(fault.getMessage());
     * }
     * // output: line 1: expected a tree
     * </pre>
     */
    public void require(boolean condition, String complaint) {
        if (!condition) {
            throw new InputMismatchException("line " + line + ": " + complaint);
        }
    }

    private long number(long low, long high, char separator) {
        StringBuilder token = new StringBuilder();
        for (; next > ' ' && token.length() <= 20; advance()) {
            token.append((char) next);
        }
        Long value = parse(token.toString());
        if (value == null || value < low || value > high) {
            require(false, "expected a number in [" + low + ", " + high + "], found '" + token + "'");
        }
        require(next == separator, separator == ' ' ? "expected one space" : "expected a line end");
        advance();
        return value;
    }

    /** Null unless the token is just what printing its value gives: no plus sign, no leading zero. */
    private static Long parse(String token) {
        try {
            Long value = Long.valueOf(token);
            return value.toString().equals(token) ? value : null;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    private void advance() {
        try {
            line += next == '\n' ? 1 : 0;
            next = in.read();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
