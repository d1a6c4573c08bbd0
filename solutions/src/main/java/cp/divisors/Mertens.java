package cp.divisors;

import cp.integers.QuotientBlocks;
import cp.math.Bounds;
import cp.math.Roots;
import cp.primes.LinearSieve;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Exact sums of the Moebius function and of Euler's totient, by Du's sieve. With M the sum of mu, the values M(n / d)
 * over all d add up to 1; a table gives the small ones, and the large ones follow from each other.
 *
 * <p>Range: 0 to 10^12.
 *
 * <p>Cost: O(limit^(2/3)) to build and for each question; 200 MB at 10^12.
 *
 * <p>Source: Dirichlet's hyperbola; known in China as Du Yuhao's sieve.
 *
 * <p>Tested: on all small n against direct sums, and on published values.
 *
 * <p>Topic: Sums.
 */
public final class Mertens {
    private static final int LARGEST_TABLE = 20000000;

    /** The totients up to n add up to about this times n^2. */
    private static final double TOTIENT_DENSITY = 3 / (Math.PI * Math.PI);

    final byte[] mu;
    final int[] sums;
    private final long limit;

    /**
     * Sieves the table that serves every n up to the limit.
     *
     * <p>Range: 0 to 10^12. Cost: O(limit^(2/3)).
     *
     * <pre>new Mertens(1000000000).moebiusSum(1000000000) == -222</pre>
     */
    public Mertens(long limit) {
        this(limit, (int) Math.min(LARGEST_TABLE, Math.pow(Math.max(0.0, (double) limit), 2.0 / 3) / 2) + 9);
    }

    /** The table must reach the square root of the limit. */
    Mertens(long limit, int sieved) {
        Bounds.require("limit", limit, 0, 1000000000000L);
        this.limit = limit;
        mu = new LinearSieve(sieved).moebius();
        sums = new int[sieved + 1];
        for (int i = 1; i <= sieved; i++) {
            sums[i] = sums[i - 1] + mu[i];
        }
    }

    /**
     * The sum of mu over 1 to n.
     *
     * <p>Range: 0 to the limit. Cost: O(limit^(2/3)).
     *
     * <pre>new Mertens(100).moebiusSum(8) == -2</pre>
     */
    public long moebiusSum(long n) {
        long[] large = atLargeQuotients(n);
        return n < sums.length ? sums[(int) n] : large[1];
    }

    /**
     * The sum of phi over 1 to n.
     *
     * <p>Range: 0 to the limit, and to 5 * 10^9, beyond which it outgrows a long. Cost: O(limit^(2/3)).
     *
     * <pre>new Mertens(100).totientSum(8) == 22</pre>
     */
    public long totientSum(long n) {
        Bounds.require("n", n, 0, 5000000000L);
        return wrappedTotientSum(n);
    }

    /**
     * The same for any n. The estimate 3n^2 / pi^2 is off by far less than 2^63, so the lowest 64 bits settle the rest.
     *
     * <p>Range: 0 to the limit. Cost: O(limit^(2/3)).
     *
     * <pre>new Mertens(10000000000L).bigTotientSum(10000000000L) == 30396355092886216366</pre>
     */
    public BigInteger bigTotientSum(long n) {
        BigInteger estimate = BigDecimal.valueOf(TOTIENT_DENSITY * n * n).toBigInteger();
        return estimate.add(BigInteger.valueOf(wrappedTotientSum(n) - estimate.longValue()));
    }

    /** Modulo 2^64. Since phi is mu convolved with the identity, the sum is that of d M(n / d). */
    private long wrappedTotientSum(long n) {
        long[] large = atLargeQuotients(n);
        long total = 0;
        for (QuotientBlocks block = new QuotientBlocks(n); block.next(); ) {
            long count = block.last() - block.first() + 1;
            long ends = block.last() + block.first();
            long sum = block.quotient() < sums.length ? sums[(int) block.quotient()] : large[(int) block.first()];
            total += sum * (count % 2 == 0 ? count / 2 * ends : ends / 2 * count);
        }
        return total;
    }

    /** Element k is M(n / k), for the quotients beyond the table. */
    private long[] atLargeQuotients(long n) {
        Bounds.require("n", n, 0, limit);
        long[] large = new long[(int) (n / sums.length) + 1];
        for (int k = large.length - 1; k >= 1; k--) {
            large[k] = 1 - tabledTerms(n / k);
            for (int multiple = 2 * k; multiple < large.length; multiple += k) {
                large[k] -= large[multiple];
            }
        }
        return large;
    }

    /** The sum of M(x / d) over those d from 2 for which the table has it. Quotients in doubles are exact here. */
    long tabledTerms(long x) {
        int root = (int) Roots.sqrt(x);
        long total = 0;
        for (int d = (int) Math.max(2, x / sums.length + 1); d <= root; d++) {
            total += sums[(int) ((double) x / d)];
        }
        // Beyond the root, mu(m) is counted once for each d up to x / m.
        for (int m = (int) (x / (root + 1)); m >= 1; m--) {
            total += mu[m] * ((long) ((double) x / m) - root);
        }
        return total;
    }
}
