package cp.primes;

import cp.math.Bounds;
import cp.math.Roots;

/**
 * Counts primes by Meissel's formula with Lehmer's cut-offs: the numbers with no prime factor up to the cube root,
 * less those that are a product of two primes.
 *
 * <p>Range: 0 to 10^13.
 *
 * <p>Cost: about O(n / log^3 n) time, with a table to n^(2/3): 30 MB at 10^13.
 *
 * <p>Source: Meissel and Lehmer.
 *
 * <p>Tested: on all small n against a sieve, and on published values.
 *
 * <p>Topic: Counting primes.
 *
 * <p>Paste only: it needs PrimeTable.
 */
public final class MeisselLehmer {
    private final SmallPhi smallPhi = new SmallPhi();
    private final PrimeTable table;
    private final int[] primes;

    private MeisselLehmer(long n) {
        table = PrimeTable.upTo((int) (n / Roots.cbrt(n)));
        primes = Eratosthenes.primes((int) Roots.sqrt(n));
    }

    /**
     * The number of primes up to n.
     *
     * <p>Range: 0 to 10^13. Cost: about O(n / log^3 n).
     *
     * <pre>MeisselLehmer.upTo(1000000) == 78498</pre>
     */
    public static long upTo(long n) {
        Bounds.require("n", n, 0, 10000000000000L);
        // Below 13^3 the cube root has fewer primes than SmallPhi takes.
        return n < 13 * 13 * 13 ? Eratosthenes.primes((int) n).length : new MeisselLehmer(n).count(n);
    }

    private long count(long n) {
        int sieving = table.countUpTo((int) Roots.cbrt(n));
        long count = phi(n, sieving) + sieving - 1;
        for (int i = sieving; i < primes.length; i++) {
            count -= table.countUpTo((int) (n / primes[i])) - i;
        }
        return count;
    }

    /** How many of 1 to n are divisible by none of the first {@code count} primes. */
    private long phi(long n, int count) {
        if (n <= table.limit() && n < (long) primes[count] * primes[count]) {
            return Math.max(1, table.countUpTo((int) n) - count + 1);
        }
        long result = smallPhi.of(n);
        for (int i = SmallPhi.PRIMES; i < count; i++) {
            result -= phi(n / primes[i], i);
        }
        return result;
    }
}
