package cp.math;

/**
 * The greatest common divisor, by Euclid's method and by the binary one, and the modular inverse.
 *
 * <p>Range: 0 to 2^63 - 1.
 *
 * <p>Cost: O(log n). Under 1 MB.
 *
 * <p>Source: Euclid; Stein, for the binary method.
 *
 * <p>Tested: against BigInteger.
 *
 * <p>Topic: Arithmetic.
 */
public final class Gcd {
    private Gcd() {}

    /**
     * The greatest common divisor; that of 0 and 0 is 0.
     *
     * <p>Range: 0 to 2^63 - 1. Cost: O(log n) divisions.
     *
     * <pre>Gcd.euclid(12, 18) == 6</pre>
     */
    public static long euclid(long a, long b) {
        Bounds.require("a and b", Math.min(a, b), 0, Long.MAX_VALUE);
        return b == 0 ? a : euclid(b, a % b);
    }

    /**
     * The same, with shifts and subtractions in place of divisions.
     *
     * <p>Range: 0 to 2^63 - 1. Cost: O(log n).
     *
     * <pre>Gcd.binary(12, 18) == 6</pre>
     */
    public static long binary(long a, long b) {
        Bounds.require("a and b", Math.min(a, b), 0, Long.MAX_VALUE);
        if (a == 0 || b == 0) {
            return a | b;
        }
        int twos = Long.numberOfTrailingZeros(a | b);
        a >>= Long.numberOfTrailingZeros(a);
        while (b != 0) {
            long difference = (b >> Long.numberOfTrailingZeros(b)) - a;
            long negative = difference >> 63;
            a += difference & negative;
            b = (difference ^ negative) - negative;
        }
        return a << twos;
    }

    /**
     * The x in [1, modulus) with a * x = 1, or 0 where a shares a factor with the modulus.
     *
     * <p>Range: a modulus from 2 to 2^63 - 1, and a from 0 below it. Cost: O(log n).
     *
     * <pre>
     * Gcd.inverse(3, 10) == 7
     * Gcd.inverse(4, 10) == 0
     * </pre>
     */
    public static long inverse(long a, long modulus) {
        Bounds.require("modulus", modulus, 2, Long.MAX_VALUE);
        Bounds.require("a", a, 0, modulus - 1);
        long divisor = modulus;
        long previous = 0;
        for (long factor = 1; a != 0; ) {
            long quotient = divisor / a;
            long remainder = divisor - quotient * a;
            long nextFactor = previous - quotient * factor;
            divisor = a;
            a = remainder;
            previous = factor;
            factor = nextFactor;
        }
        return divisor != 1 ? 0 : previous < 0 ? previous + modulus : previous;
    }
}
