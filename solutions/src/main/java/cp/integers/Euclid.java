package cp.integers;

import cp.math.Bounds;
import cp.math.Gcd;
import java.math.BigInteger;

/**
 * The extended Euclidean algorithm, the least common multiple, and the equation ax + by = c.
 *
 * <p>Range: every long but -2^63; equations with coefficients up to 2^62 - 1 in size.
 *
 * <p>Cost: O(log n).
 *
 * <p>Source: Euclid; the coefficients are Bezout's.
 *
 * <p>Tested: against BigInteger, and on all small equations against a search.
 *
 * <p>Topic: Arithmetic.
 */
public final class Euclid {
    private static final long LARGEST_COEFFICIENT = Long.MAX_VALUE / 2;

    private Euclid() {}

    /**
     * The three numbers g, x and y with ax + by = g, where g is the greatest common divisor and is never negative.
     * Neither x nor y outgrows the larger argument, unless both are 0.
     *
     * <p>Range: every long but -2^63. Cost: O(log n).
     *
     * <pre>Euclid.extended(240, 46) == [2, -9, 47]</pre>
     */
    public static long[] extended(long a, long b) {
        Bounds.require("a and b", Math.min(a, b), -Long.MAX_VALUE, Long.MAX_VALUE);
        if (b == 0) {
            return new long[] {Math.abs(a), Long.signum(a), 0};
        }
        long[] result = extended(b, a % b);
        long x = result[2];
        result[2] = result[1] - a / b * x;
        result[1] = x;
        return result;
    }

    /**
     * The least common multiple, which is 0 if either number is.
     *
     * <p>Range: 0 to 2^63 - 1, for the result too. Cost: O(log n).
     *
     * <pre>Euclid.lcm(4, 6) == 12</pre>
     */
    public static long lcm(long a, long b) {
        long divisor = Gcd.euclid(a, b);
        if (a == 0 || b == 0) {
            return 0;
        }
        if (a / divisor > Long.MAX_VALUE / b) {
            throw new IllegalArgumentException("the lcm of " + a + " and " + b + " does not fit a long");
        }
        return a / divisor * b;
    }

    /**
     * The four numbers x, y, dx and dy for which the whole solutions of ax + by = c are just (x + t dx, y + t dy);
     * empty if there are none. Unless b is 0, dx is positive and x is the least that is not negative.
     *
     * <p>Range: up to 2^62 - 1 in size, with a and b not both 0. Cost: O(log n).
     *
     * <pre>
     * Euclid.solve(6, 10, 8) == [3, -1, 5, -3]
     * Euclid.solve(6, 10, 7) == []
     * </pre>
     */
    public static long[] solve(long a, long b, long c) {
        for (long coefficient : new long[] {a, b, c}) {
            Bounds.require("a coefficient", coefficient, -LARGEST_COEFFICIENT, LARGEST_COEFFICIENT);
        }
        Bounds.require("|a| + |b|", Math.abs(a) + Math.abs(b), 1, Long.MAX_VALUE);
        long[] bezout = extended(a, b);
        long divisor = bezout[0];
        if (c % divisor != 0) {
            return new long[0];
        }
        if (b == 0) {
            return new long[] {c / a, 0, 0, 1};
        }
        long step = Math.abs(b) / divisor;
        BigInteger x = big(bezout[1]).multiply(big(c / divisor)).mod(big(step));
        BigInteger y = big(c).subtract(big(a).multiply(x)).divide(big(b));
        return new long[] {x.longValue(), y.longValue(), step, -Long.signum(b) * (a / divisor)};
    }

    private static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }
}
