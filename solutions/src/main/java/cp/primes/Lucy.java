package cp.primes;

import cp.math.Bounds;
import cp.math.Roots;

/**
 * The count and the sum of the primes up to n by Lucy's method, the first phase of the min_25 sieve.
 *
 * <p>Range: 0 to 10^14; the exact sum to 2 * 10^10, beyond which it outgrows a long; moduli to 2^31 - 1.
 *
 * <p>Cost: O(n^(3/4) / log n) time and 16 sqrt n bytes: 165 MB at 10^14.
 *
 * <p>Source: Lucy Hedgehog, of Project Euler.
 *
 * <p>Tested: on all small n against a sieve, and on published values.
 *
 * <p>Topic: Counting primes.
 */
public final class Lucy {
    static final long MAX = 100000000000000L;

    private static final long NO_MODULUS = 0;

    /** Entries that share a quotient are handled together, once there are about this many. */
    private static final int LEAST_RUN = 8;

    /** For each quotient, the sum of a power of the numbers from 2 on that are still unsieved; of either sign. */
    private final Quotients sums;

    private final long modulus;
    private final double reciprocal;

    private Lucy(long n, int degree, long modulus) {
        this.modulus = modulus;
        reciprocal = 1.0 / (double) modulus;
        sums = new Quotients(n);
        for (int i = 1; i <= sums.root; i++) {
            sums.small[i] = sumOfPowers(i, degree, modulus) - 1;
            sums.large[i] = sumOfPowers(n / i, degree, modulus) - 1;
        }
    }

    /**
     * The number of primes up to n.
     *
     * <p>Range: 0 to 10^14. Cost: O(n^(3/4) / log n).
     *
     * <pre>Lucy.count(1000000) == 78498</pre>
     */
    public static long count(long n) {
        Bounds.require("n", n, 0, MAX);
        return total(n, 0, NO_MODULUS);
    }

    /**
     * The sum of the primes up to n.
     *
     * <p>Range: 0 to 2 * 10^10. Cost: O(n^(3/4) / log n).
     *
     * <pre>Lucy.sum(100) == 1060</pre>
     */
    public static long sum(long n) {
        Bounds.require("n", n, 0, 20000000000L);
        return total(n, 1, NO_MODULUS);
    }

    /**
     * The same by a modulus.
     *
     * <p>Range: 0 to 10^14; a modulus from 1 to 2^31 - 1. Cost: O(n^(3/4) / log n).
     *
     * <pre>Lucy.sum(100, 1000) == 60</pre>
     */
    public static long sum(long n, int modulus) {
        Bounds.require("n", n, 0, MAX);
        Bounds.require("modulus", modulus, 1, Integer.MAX_VALUE);
        return total(n, 1, modulus);
    }

    /** For each quotient, the sum of p^degree over the primes up to it, not yet reduced. With no modulus, sums wrap. */
    static Quotients powerSums(long n, int degree, long modulus) {
        // A count always fits a long.
        Lucy lucy = new Lucy(n, degree, degree == 0 ? NO_MODULUS : modulus);
        for (int p : Eratosthenes.primes(lucy.sums.root)) {
            lucy.removeMultiples(p);
        }
        return lucy.sums;
    }

    /** 1^degree + ... + n^degree, for degrees up to 3. The divisions are done first, as the modulus may be even. */
    static long sumOfPowers(long n, int degree, long modulus) {
        if (degree == 0) {
            return reduce(n, modulus);
        }
        long half = (n + 1) / 2;
        long odd = n | 1;
        long third = 1;
        if (degree == 2) {
            third = half % 3 != 0 && odd % 3 != 0 ? (2 * n + 1) / 3 : 2 * n + 1;
            half /= half % 3 == 0 ? 3 : 1;
            odd /= odd % 3 == 0 ? 3 : 1;
        }
        long product = reduce(reduce(half, modulus) * reduce(odd, modulus), modulus);
        return degree == 1 ? product : reduce(product * (degree == 2 ? reduce(third, modulus) : product), modulus);
    }

    static long reduce(long value, long modulus) {
        if (modulus == NO_MODULUS) {
            return value;
        }
        long rest = value % modulus;
        return rest + (modulus & (rest >> 63));
    }

    private static long total(long n, int degree, long modulus) {
        return n < 2 ? 0 : reduce(powerSums(n, degree, modulus).large[1], modulus);
    }

    /** Removes the numbers whose least prime factor is p. */
    private void removeMultiples(int p) {
        long[] small = sums.small;
        long smaller = small[p - 1];
        // At most half the modulus in size, so that its products fit a long.
        long weight = reduce(small[p] - smaller + modulus / 2, modulus) - modulus / 2;
        long cofactor = sums.n / p;
        int last = (int) Math.min(sums.root, cofactor / p);
        int lastAlone = (int) Math.min(last, Math.max(sums.root / p, Roots.sqrt(LEAST_RUN * cofactor)));
        removeOneByOne(p, weight, smaller, lastAlone);
        // From here on, long runs of entries share one quotient by p.
        for (int k = lastAlone + 1; k <= last; ) {
            long quotient = cofactor / k;
            int end = (int) Math.min(last, cofactor / quotient) + 1;
            subtract(sums.large, weight * (small[(int) quotient] - smaller), k, end);
            k = end;
        }
        for (int quotient = sums.root / p; quotient >= p; quotient--) {
            subtract(
                    small,
                    weight * (small[quotient] - smaller),
                    quotient * p,
                    Math.min(small.length, quotient * p + p));
        }
    }

    private void removeOneByOne(int p, long weight, long smaller, int last) {
        long[] large = sums.large;
        int lastLarge = sums.root / p;
        // Quotients below 2^53 come out exact in doubles, and sooner.
        long cofactor = sums.n / p;
        for (int k = 1; k <= last; k++) {
            long multiples = k <= lastLarge ? large[k * p] : sums.small[(int) ((double) cofactor / k)];
            large[k] = shrink(large[k] - weight * (multiples - smaller));
        }
    }

    private void subtract(long[] table, long amount, int from, int to) {
        long reduced = reduce(amount, modulus);
        for (int i = from; i < to; i++) {
            table[i] += (modulus & (table[i] - reduced) >> 63) - reduced;
        }
    }

    /** The same residue, hardly larger than the modulus, without a division. */
    private long shrink(long value) {
        return modulus == NO_MODULUS ? value : value - modulus * (long) ((double) value * reciprocal);
    }
}
