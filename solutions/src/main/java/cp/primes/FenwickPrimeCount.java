package cp.primes;

import cp.math.Bounds;
import cp.math.Roots;

/**
 * Counts primes as Lucy's method does, but keeps the small quotients in a sieve under a Fenwick tree.
 *
 * <p>Range: 0 to 10^14.
 *
 * <p>Cost: O(n^(2/3)) time up to logarithms; 220 MB at 10^14.
 *
 * <p>Tested: on all small n against a sieve, and on published values.
 *
 * <p>Topic: Counting primes.
 *
 * <p>Paste only: type Lucy instead.
 */
public final class FenwickPrimeCount {
    private final int size;
    private final boolean[] removed;

    /** Counts the numbers that have been removed. */
    private final int[] tree;

    private FenwickPrimeCount(int size) {
        this.size = size;
        removed = new boolean[size + 1];
        tree = new int[size + 1];
    }

    /**
     * The number of primes up to n.
     *
     * <p>Range: 0 to 10^14. Cost: O(n^(2/3)) up to logarithms.
     *
     * <pre>FenwickPrimeCount.upTo(1000000) == 78498</pre>
     */
    public static long upTo(long n) {
        Bounds.require("n", n, 0, Lucy.MAX);
        if (n < 2) {
            return 0;
        }
        long cubeRoot = Roots.cbrt(n);
        int size = (int) Math.max(Roots.sqrt(n), Math.min(cubeRoot * cubeRoot / 30, 40000000));
        return new FenwickPrimeCount(size).count(n);
    }

    private long count(long n) {
        // Element k counts the survivors from 2 to n / k, for the quotients beyond the sieve.
        long[] large = new long[(int) (n / (size + 1)) + 1];
        for (int k = 1; k < large.length; k++) {
            large[k] = n / k - 1;
        }
        int smallerPrimes = 0;
        for (int p = 2; (long) p * p <= n; p++) {
            if (removed[p]) {
                continue;
            }
            long last = Math.min(large.length - 1, n / p / p);
            for (int k = 1; k <= last; k++) {
                long divisor = (long) k * p;
                large[k] -= (divisor < large.length ? large[(int) divisor] : survivors((int) (n / divisor)))
                        - smallerPrimes;
            }
            for (long multiple = (long) p * p; multiple <= size; multiple += p) {
                remove((int) multiple);
            }
            smallerPrimes++;
        }
        return large[1];
    }

    private int survivors(int upTo) {
        int count = upTo - 1;
        for (int i = upTo; i > 0; i -= i & -i) {
            count -= tree[i];
        }
        return count;
    }

    private void remove(int value) {
        for (int i = value; !removed[value] && i <= size; i += i & -i) {
            tree[i]++;
        }
        removed[value] = true;
    }
}
