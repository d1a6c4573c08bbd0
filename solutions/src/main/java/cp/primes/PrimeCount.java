package cp.primes;

import cp.math.Bounds;
import cp.math.Roots;

/**
 * The number of primes up to n, or in a range, by the fastest method for the size.
 *
 * <p>Range: up to 10^16; 0 below 2.
 *
 * <p>Cost: about O(n^(2/3) / log n) time by the method of Deleglise and Rivat; 60 MB at 10^16.
 *
 * <p>Tested: on all small n, against Lucy's method on seeded values, and on published values.
 */
public final class PrimeCount {
    private static final long MAX = 10000000000000000L;
    private static final long SIEVE_BELOW = 1000000;

    private PrimeCount() {}

    public static long upTo(long n) {
        Bounds.require("n", n, Long.MIN_VALUE, MAX);
        return n < 2 ? 0 : n < SIEVE_BELOW ? PrimeTable.upTo((int) n).countUpTo((int) n) : DelegliseRivat.count(n);
    }

    /** Both ends are included. */
    public static long between(long low, long high) {
        Bounds.require("high", high, Long.MIN_VALUE, MAX);
        long from = Math.max(low, 2);
        if (from > high) {
            return 0;
        }
        long cubeRoot = Roots.cbrt(high);
        return high - from < cubeRoot * cubeRoot / 4 ? SegmentedSieve.count(from, high) : upTo(high) - upTo(from - 1);
    }
}
