package cp.primes;

import cp.math.Bounds;

/**
 * The min_25 sieve: the sum of a multiplicative function over 1 to n.
 *
 * <p>Range: n from 0 to 10^13; moduli to 2^31 - 1; f(p) a polynomial in p of degree at most 3.
 *
 * <p>Cost: about O(n^(3/4) / log n) time and O(sqrt n) memory.
 *
 * <p>Tested: on all small n against direct sums, for functions of every degree.
 */
public final class Min25 {
    /** A multiplicative function, given by its values on prime powers. Any long is reduced by the modulus. */
    public interface Multiplicative {
        /** The coefficients of f(p), from the constant on. */
        long[] onPrimes();

        /** f(prime^exponent). */
        long onPrimePower(long prime, int exponent);
    }

    private final Quotients quotients;
    private final long modulus;
    private final Multiplicative function;
    private final int[] primes;

    /** For each quotient, the sum of f over the primes up to it. */
    private final long[] primeSums;

    private Min25(long n, long modulus, Multiplicative function) {
        this.modulus = modulus;
        this.function = function;
        quotients = new Quotients(n);
        primes = Eratosthenes.primes(quotients.root);
        primeSums = new long[quotients.values.length];
        long[] coefficients = function.onPrimes();
        Bounds.require("the number of coefficients", coefficients.length, 0, 4);
        for (int degree = 0; degree < coefficients.length; degree++) {
            long coefficient = Lucy.reduce(coefficients[degree], modulus);
            long[] sums = coefficient == 0 ? new long[0] : Lucy.powerSums(quotients, degree, modulus);
            for (int i = 0; i < sums.length; i++) {
                primeSums[i] = (primeSums[i] + coefficient * sums[i]) % modulus;
            }
        }
    }

    public static long sum(long n, int modulus, Multiplicative function) {
        Bounds.require("n", n, 0, 10000000000000L);
        Bounds.require("modulus", modulus, 1, Integer.MAX_VALUE);
        return n == 0 ? 0 : (1 + new Min25(n, modulus, function).sumFrom(n, 0)) % modulus;
    }

    /** The sum of f over the numbers from 2 to limit with no prime factor before primes[first]. */
    private long sumFrom(long limit, int first) {
        int below = first == 0 ? 1 : primes[first - 1];
        long sum = primeSums[quotients.indexOf(limit)] - primeSums[below] + modulus;
        for (int i = first; i < primes.length && (long) primes[i] * primes[i] <= limit; i++) {
            int p = primes[i];
            int exponent = 1;
            for (long rest = limit / p; rest >= p; rest /= p, exponent++) {
                sum = (sum + valueAt(p, exponent) * sumFrom(rest, i + 1) + valueAt(p, exponent + 1)) % modulus;
            }
        }
        return sum % modulus;
    }

    private long valueAt(int prime, int exponent) {
        return Lucy.reduce(function.onPrimePower(prime, exponent), modulus);
    }
}
