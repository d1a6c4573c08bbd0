package cp.divisors;

import cp.math.Bounds;
import cp.math.Roots;

/**
 * Counts the numbers that no square above 1 divides: the sum of mu(d) floor(n / d^2). Small d are taken one by one. The
 * large ones share few quotients, so they need only the sums of mu up to sqrt(n / i) for small i.
 *
 * <p>Range: 0 to 10^18.
 *
 * <p>Cost: O(n^(2/5)) time and memory: 70 MB at 10^18.
 *
 * <p>Source: Pawlewicz.
 *
 * <p>Tested: on all small n against a sieve, and on published values.
 *
 * <p>Topic: Sums.
 */
public final class SquareFree {
    /** How many quotients are taken in blocks, as a multiple of n^(1/5). More of them make the table shorter. */
    private static final int BLOCKS_FACTOR = 4;

    private SquareFree() {}

    /**
     * How many of 1 to n are square-free.
     *
     * <p>Range: 0 to 10^18. Cost: O(n^(2/5)).
     *
     * <pre>SquareFree.countUpTo(10) == 7</pre>
     */
    public static long countUpTo(long n) {
        Bounds.require("n", n, 0, 1000000000000000000L);
        int blocks = (int) Math.max(1, Math.min(BLOCKS_FACTOR * Math.pow((double) n, 0.2), Math.sqrt((double) n)));
        int sieved = (int) Roots.sqrt(n / blocks);
        Mertens table = new Mertens(Roots.sqrt(n), sieved);
        long count = 0;
        for (int d = 1; d <= sieved; d++) {
            count += table.mu[d] * (n / ((long) d * d));
        }
        // Element i is M(sqrt(n / i)); that root over d is the root for i d^2.
        long[] large = new long[blocks];
        for (int i = blocks - 1; i >= 1; i--) {
            long root = Roots.sqrt(n / i);
            large[i] = 1 - table.tabledTerms(root);
            for (int d = 2; root / d > sieved; d++) {
                large[i] -= large[i * d * d];
            }
            count += large[i] - table.sums[sieved];
        }
        return count;
    }
}
