package cp.integers;

import cp.math.Bounds;

/**
 * Exact integer k-th roots, rounded down.
 *
 * <p>Range: 0 to 2^63 - 1; k from 1.
 *
 * <p>Cost: O(min(k, 64)).
 *
 * <p>Tested: around the powers of every degree, against BigInteger.
 *
 * <p>Topic: Arithmetic.
 */
public final class IntegerRoot {
    private IntegerRoot() {}

    /**
     * The greatest x with x^k at most n. Math.pow alone is not enough: it gives 9.99... for the cube root of 1000.
     *
     * <p>Range: n from 0 to 2^63 - 1; k from 1. Cost: O(min(k, 64)).
     *
     * <pre>
     * IntegerRoot.of(1000, 3) == 10
     * IntegerRoot.of(999, 3) == 9
     * </pre>
     */
    public static long of(long n, int k) {
        Bounds.require("n", n, 0, Long.MAX_VALUE);
        Bounds.require("k", k, 1, Integer.MAX_VALUE);
        if (k == 1 || n < 2) {
            return n;
        }
        // The estimate is off by less than 1.
        long root = (long) Math.pow((double) n, 1.0 / k) + 1;
        while (root > 1 && exceeds(root, k, n)) {
            root--;
        }
        return root;
    }

    /** Whether base^k is above n; by division, which cannot overflow. */
    private static boolean exceeds(long base, int k, long n) {
        for (int i = 0; i < k && n > 0; i++) {
            n /= base;
        }
        return n == 0;
    }
}
