package cp.primes;

import cp.math.Bounds;
import cp.math.Roots;

/**
 * The sum of Euler's totient over 1 to n, by Du's sieve: the sums up to v / d, over the odd d, add up to the numbers
 * from v / 2 + 1 to v. A table gives the small sums, and Moebius inversion removes the large ones but that for n.
 *
 * <p>Range: n from 0 to 10^12; moduli to 2^31 - 1.
 *
 * <p>Cost: O(n^(2/3)) time up to 10^11; 70 MB at 10^12.
 *
 * <p>Source: Dirichlet's hyperbola; known in China as Du Yuhao's sieve.
 *
 * <p>Tested: on all small n against direct sums, and on published values.
 *
 * <p>Topic: Sums.
 *
 * <p>Paste only: type Mertens instead.
 */
public final class TotientSum {
    private static final int LARGEST_TABLE = 4000000;

    /** How much the table is shorter than n^(2/3); this balance was measured. */
    private static final int TABLE_DIVISOR = 10;

    private final int[] totients;
    private final long[] sums;

    private TotientSum(int sieved) {
        totients = new LinearSieve(sieved).totients();
        sums = new long[sieved + 1];
        for (int i = 1; i <= sieved; i++) {
            sums[i] = sums[i - 1] + totients[i];
        }
    }

    /**
     * The sum of phi over 1 to n, by the modulus. For the exact sum, see Mertens.
     *
     * <p>Range: 0 to 10^12; a modulus from 1 to 2^31 - 1. Cost: O(n^(2/3)).
     *
     * <pre>TotientSum.upTo(100, 1000) == 44</pre>
     */
    public static long upTo(long n, int modulus) {
        Bounds.require("n", n, 0, 1000000000000L);
        Bounds.require("modulus", modulus, 1, Integer.MAX_VALUE);
        long cubeRoot = Roots.cbrt(n);
        int sieved = (int) Math.max(Roots.sqrt(n), Math.min(cubeRoot * cubeRoot / TABLE_DIVISOR, LARGEST_TABLE));
        TotientSum table = new TotientSum(sieved);
        byte[] mu = new LinearSieve((int) (n / (sieved + 1))).moebius();
        long sum = n <= sieved ? table.sums[(int) n] : 0;
        for (int k = 1; k < mu.length; k += 2) {
            if (mu[k] != 0) {
                long all = Lucy.sumOfPowers(n / k, 1, modulus) - Lucy.sumOfPowers(n / k / 2, 1, modulus);
                sum += mu[k] * ((all - table.smallSums(n / k)) % modulus);
            }
        }
        return Lucy.reduce(sum, modulus);
    }

    /** The sums up to v / d, over the odd d for which the table has them. The total fits a long. */
    private long smallSums(long v) {
        int first = (int) (v / sums.length) + 1;
        int last = (int) Math.max(first - 1, Roots.sqrt(2 * v));
        // Beyond "last" many d share a quotient, so each totient is taken as often as an odd d reaches it.
        int reached = (int) (v / (last + 1));
        return byDivisor((double) v, first | 1, last)
                + byTotient((double) v, reached)
                - sums[reached] * ((last + 1) / 2);
    }

    /** Quotients below 2^53 come out exact in doubles, and sooner. */
    private long byDivisor(double v, int first, int last) {
        long total = 0;
        for (int d = first; d <= last; d += 2) {
            total += sums[(int) (v / d)];
        }
        return total;
    }

    private long byTotient(double v, int last) {
        long total = 0;
        for (int i = 1; i <= last; i++) {
            total += totients[i] * (((long) (v / i) + 1) >> 1);
        }
        return total;
    }
}
