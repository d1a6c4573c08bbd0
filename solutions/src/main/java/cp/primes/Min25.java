package cp.primes;

import cp.math.Bounds;

/**
 * The min_25 sieve: the sum of a multiplicative function over 1 to n.
 *
 * <p>Range: n from 0 to 10^13; moduli to 2^31 - 1; f(p) a polynomial in p of degree at most 3.
 *
 * <p>Cost: about O(n^(3/4) / log n) time and 32 sqrt n bytes: 110 MB at 10^13.
 *
 * <p>Source: Min_25.
 *
 * <p>Tested: on all small n against direct sums, for functions of every degree.
 *
 * <p>Topic: Sums.
 */
public final class Min25 {
    /** A multiplicative function, given by its values on prime powers. Any long is reduced by the modulus. */
    public interface Multiplicative {
        /**
         * The coefficients of f(p), from the constant on.
         *
         * <p>Range: at most four coefficients. Cost: called once.
         *
         * <pre>
         * Min25.Multiplicative identity = new Min25.Multiplicative() {
         *     public long[] onPrimes() { return new long[] {0, 1}; }
         *     public long onPrimePower(long prime, int exponent) { return (long) Math.pow(prime, exponent); }
         * };
         * Min25.sum(100, 1000000007, identity) == 5050
         * </pre>
         */
        long[] onPrimes();

        /**
         * f(prime^exponent), which must agree with onPrimes for the exponent 1.
         *
         * <p>Range: primes up to sqrt n. Cost: called often, so keep it short.
         *
         * <pre>
         * Min25.Multiplicative moebius = new Min25.Multiplicative() {
         *     public long[] onPrimes() { return new long[] {-1}; }
         *     public long onPrimePower(long prime, int exponent) { return exponent == 1 ? -1 : 0; }
         * };
         * Min25.sum(1000, 1000000007, moebius) == 2
         * </pre>
         */
        long onPrimePower(long prime, int exponent);
    }

    private final long modulus;
    private final Multiplicative function;
    private final int[] primes;

    /** For each quotient, the sum of f over the primes up to it. */
    private final Quotients primeSums;

    /** For each prime, f(p); and f(p^2) less f(p) times the sum of f over the primes up to p. */
    private final long[] atPrime;

    private final long[] corrections;

    private Min25(long n, long modulus, Multiplicative function) {
        this.modulus = modulus;
        this.function = function;
        primeSums = new Quotients(n);
        long[] coefficients = function.onPrimes();
        Bounds.require("the number of coefficients", coefficients.length, 0, 4);
        for (int degree = 0; degree < coefficients.length; degree++) {
            long coefficient = Lucy.reduce(coefficients[degree], modulus);
            if (coefficient != 0) {
                Quotients sums = Lucy.powerSums(n, degree, modulus);
                addMultiple(primeSums.small, coefficient, sums.small);
                addMultiple(primeSums.large, coefficient, sums.large);
            }
        }
        primes = Eratosthenes.primes(primeSums.root);
        atPrime = new long[primes.length];
        corrections = new long[primes.length];
        for (int i = 0; i < primes.length; i++) {
            atPrime[i] = valueAt(primes[i], 1);
            corrections[i] = Lucy.reduce(valueAt(primes[i], 2) - atPrime[i] * primeSums.small[primes[i]], modulus);
        }
    }

    /**
     * The sum of the function over 1 to n, by the modulus.
     *
     * <p>Range: 0 to 10^13; a modulus from 1 to 2^31 - 1. Cost: about O(n^(3/4) / log n).
     *
     * <pre>
     * Min25.Multiplicative divisors = new Min25.Multiplicative() {
     *     public long[] onPrimes() { return new long[] {2}; }
     *     public long onPrimePower(long prime, int exponent) { return exponent + 1; }
     * };
     * Min25.sum(6, 1000000007, divisors) == 14
     * </pre>
     */
    public static long sum(long n, int modulus, Multiplicative function) {
        Bounds.require("n", n, 0, 10000000000000L);
        Bounds.require("modulus", modulus, 1, Integer.MAX_VALUE);
        return n == 0 ? 0 : (1 + new Min25(n, modulus, function).sumFrom(n, 1, 0)) % modulus;
    }

    private void addMultiple(long[] sums, long coefficient, long[] terms) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] = Lucy.reduce(sums[i] + coefficient * (terms[i] % modulus), modulus);
        }
    }

    /** The sum of f over the numbers from 2 to limit = n / divisor with no prime factor before primes[first]. */
    private long sumFrom(long limit, long divisor, int first) {
        long sum = divisor <= primeSums.root ? primeSums.large[(int) divisor] : primeSums.small[(int) limit];
        sum += modulus - primeSums.small[first == 0 ? 1 : primes[first - 1]];
        int i = first;
        for (; i < primes.length && (long) primes[i] * primes[i] * primes[i] <= limit; i++) {
            int p = primes[i];
            long taken = divisor * p;
            long value = atPrime[i];
            int exponent = 1;
            for (long rest = limit / p; rest >= p; rest /= p, taken *= p) {
                long next = valueAt(p, ++exponent);
                sum = (sum + value * sumFrom(rest, taken, i + 1) + next) % modulus;
                value = next;
            }
        }
        return (sum + sumOfPairs(limit, divisor, i)) % modulus;
    }

    /** The composites among them whose least prime is beyond the limit's cube root: each has just two factors. */
    private long sumOfPairs(long limit, long divisor, int first) {
        long square = modulus * modulus;
        long sum = 0;
        for (int i = first; i < primes.length && (long) primes[i] * primes[i] <= limit; i++) {
            long taken = divisor * primes[i];
            long partners = taken <= primeSums.root
                    ? primeSums.large[(int) taken]
                    : primeSums.small[(int) ((double) limit / primes[i])];
            // Kept below the modulus squared, which needs no division.
            sum += atPrime[i] * partners + corrections[i] - square;
            sum += square & (sum >> 63);
        }
        return sum;
    }

    private long valueAt(int prime, int exponent) {
        return Lucy.reduce(function.onPrimePower(prime, exponent), modulus);
    }
}
