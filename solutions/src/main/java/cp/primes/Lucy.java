package cp.primes;

import cp.math.Bounds;

/**
 * The count and the sum of the primes up to n by Lucy's method, the first phase of the min_25 sieve.
 *
 * <p>Range: 0 to 10^14; the exact sum to 2 * 10^10, beyond which it outgrows a long; moduli to 2^31 - 1.
 *
 * <p>Cost: O(n^(3/4) / log n) time and O(sqrt n) memory.
 *
 * <p>Tested: on all small n against a sieve, and on published values.
 */
public final class Lucy {
    static final long MAX = 100000000000000L;

    private static final long NO_MODULUS = 0;

    private Lucy() {}

    public static long count(long n) {
        Bounds.require("n", n, 0, MAX);
        return total(n, 0, NO_MODULUS);
    }

    public static long sum(long n) {
        Bounds.require("n", n, 0, 20000000000L);
        return total(n, 1, NO_MODULUS);
    }

    public static long sum(long n, int modulus) {
        Bounds.require("n", n, 0, MAX);
        Bounds.require("modulus", modulus, 1, Integer.MAX_VALUE);
        return total(n, 1, modulus);
    }

    /** For each quotient, the sum of p^degree over the primes up to it. With no modulus, sums wrap as longs do. */
    static long[] powerSums(Quotients quotients, int degree, long modulus) {
        long[] values = quotients.values;
        long[] sums = new long[values.length];
        for (int i = 2; i < sums.length; i++) {
            sums[i] = reduce(sumOfPowers(values[i], degree, modulus) - 1, modulus);
        }
        for (int p : Eratosthenes.primes(quotients.root)) {
            long weight = sums[p] - sums[p - 1];
            // Remove the numbers whose least prime factor is p.
            for (int i = sums.length - 1; values[i] >= (long) p * p; i--) {
                sums[i] = reduce(sums[i] - weight * (sums[quotients.indexOfQuotient(i, p)] - sums[p - 1]), modulus);
            }
        }
        return sums;
    }

    private static long total(long n, int degree, long modulus) {
        if (n < 2) {
            return 0;
        }
        long[] sums = powerSums(new Quotients(n), degree, modulus);
        return sums[sums.length - 1];
    }

    /** 1^degree + ... + n^degree, for degrees up to 3. The divisions are done first, as the modulus may be even. */
    static long sumOfPowers(long n, int degree, long modulus) {
        if (degree == 0) {
            return reduce(n, modulus);
        }
        long[] factors = {n % 2 == 0 ? n / 2 : n, n % 2 == 0 ? n + 1 : (n + 1) / 2, degree == 2 ? 2 * n + 1 : 1};
        if (degree == 2) {
            factors[n % 3 == 0 ? 0 : n % 3 == 2 ? 1 : 2] /= 3;
        }
        long product = 1;
        for (long factor : factors) {
            product = reduce(product * reduce(factor, modulus), modulus);
        }
        return degree == 3 ? reduce(product * product, modulus) : product;
    }

    static long reduce(long value, long modulus) {
        if (modulus == NO_MODULUS) {
            return value;
        }
        long rest = value % modulus;
        return rest + (modulus & (rest >> 63));
    }
}
