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
 * <p>Source: Deleglise and Rivat.
 *
 * <p>Tested: on all small n, against Lucy's method on seeded values, and on published values.
 *
 * <p>Topic: Counting primes.
 *
 * <p>Paste only: type Lucy instead.
 *
 * <p>Table: The primes up to n.
 *
 * <pre>
 * n | how many | the largest
 * 10 | 4 | 7
 * 10^2 | 25 | 97
 * 10^3 | 168 | 997
 * 10^4 | 1229 | 9973
 * 10^5 | 9592 | 99991
 * 10^6 | 78498 | 999983
 * 10^7 | 664579 | 9999991
 * 10^8 | 5761455 | 99999989
 * 10^9 | 50847534 | 999999937
 * 10^10 | 455052511 | 9999999967
 * 10^11 | 4118054813 | 99999999977
 * 10^12 | 37607912018 | 999999999989
 * 10^13 | 346065536839 | 9999999999971
 * </pre>
 */
public final class PrimeCount {
    private static final long MAX = 10000000000000000L;
    private static final long SIEVE_BELOW = 1000000;

    private PrimeCount() {}

    /**
     * The number of primes up to n.
     *
     * <p>Range: up to 10^16; 0 below 2. Cost: about O(n^(2/3) / log n).
     *
     * <pre>PrimeCount.upTo(1000000000) == 50847534</pre>
     */
    public static long upTo(long n) {
        Bounds.require("n", n, Long.MIN_VALUE, MAX);
        return n < 2 ? 0 : n < SIEVE_BELOW ? PrimeTable.upTo((int) n).countUpTo((int) n) : DelegliseRivat.count(n);
    }

    /**
     * The number of primes from low to high; both ends are included.
     *
     * <p>Range: up to 10^16. Cost: at most that of two counts.
     *
     * <pre>PrimeCount.between(11, 31) == 7</pre>
     */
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
