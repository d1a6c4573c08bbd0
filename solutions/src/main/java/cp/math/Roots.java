package cp.math;

/**
 * Exact integer square and cube roots, rounded down.
 *
 * <p>Range: 0 to 2^63 - 1.
 *
 * <p>Cost: O(1). Under 1 MB.
 *
 * <p>Tested: around every small power and the largest ones, against BigInteger.
 *
 * <p>Topic: Arithmetic.
 */
public final class Roots {
    private Roots() {}

    /**
     * The greatest x with x^2 at most n. Math.sqrt alone is one too high for 10^18 - 1.
     *
     * <p>Range: 0 to 2^63 - 1. Cost: O(1).
     *
     * <pre>Roots.sqrt(999999999999999999L) == 999999999</pre>
     */
    public static long sqrt(long n) {
        Bounds.require("n", n, 0, Long.MAX_VALUE);
        // Rounding n to a double can carry the root up to the next integer, but never below the true one.
        long root = (long) Math.sqrt((double) n);
        return root * root > n ? root - 1 : root;
    }

    /**
     * The greatest x with x^3 at most n.
     *
     * <p>Range: 0 to 2^63 - 1. Cost: 21 steps.
     *
     * <pre>Roots.cbrt(26) == 2</pre>
     */
    public static long cbrt(long n) {
        Bounds.require("n", n, 0, Long.MAX_VALUE);
        long root = 0;
        for (long bit = 1L << 20; bit > 0; bit >>= 1) {
            long guess = root + bit;
            if (guess * guess * guess <= n) {
                root = guess;
            }
        }
        return root;
    }
}
