package cp.primes;

import cp.math.Bounds;

/**
 * Primality and factoring by trial division, from the naive form to the one with sieved primes.
 *
 * <p>Range: up to 2^63 - 1, false below 2; byEveryNumber up to 2^31 - 1.
 *
 * <p>Cost: O(n) for byEveryNumber, else O(sqrt n): seconds near 10^18. Under 1 MB.
 *
 * <p>Tested: on all small numbers against a naive sieve, and near 2^31, where an int square overflows.
 */
public final class TrialDivision {
    private TrialDivision() {}

    public static boolean byEveryNumber(int n) {
        for (int divisor = 2; divisor < n; divisor++) {
            if (n % divisor == 0) {
                return false;
            }
        }
        return n >= 2;
    }

    public static boolean upToRoot(long n) {
        for (long divisor = 2; divisor <= n / divisor; divisor++) {
            if (n % divisor == 0) {
                return false;
            }
        }
        return n >= 2;
    }

    public static boolean byOddNumbers(long n) {
        if (n < 2 || n % 2 == 0) {
            return n == 2;
        }
        for (long divisor = 3; divisor <= n / divisor; divisor += 2) {
            if (n % divisor == 0) {
                return false;
            }
        }
        return true;
    }

    /** Every prime above 3 is 6k - 1 or 6k + 1. */
    public static boolean bySixes(long n) {
        if (n < 5 || n % 2 == 0 || n % 3 == 0) {
            return n == 2 || n == 3;
        }
        for (long divisor = 5; divisor <= n / divisor; divisor += 6) {
            if (n % divisor == 0 || n % (divisor + 2) == 0) {
                return false;
            }
        }
        return true;
    }

    /** The primes are the first ones, in order; n may be up to the square of the last. */
    public static boolean byPrimes(long n, int[] primes) {
        long last = primes.length == 0 ? 1 : primes[primes.length - 1];
        Bounds.require("n", n, Long.MIN_VALUE, last * last);
        for (int i = 0; i < primes.length && (long) primes[i] * primes[i] <= n; i++) {
            if (n % primes[i] == 0) {
                return false;
            }
        }
        return n >= 2;
    }

    /** Sorted, with repeats. */
    public static long[] primeFactors(long n) {
        Bounds.require("n", n, 1, Long.MAX_VALUE);
        FactorList factors = new FactorList();
        for (long divisor = 2; divisor <= n / divisor; divisor++) {
            for (; n % divisor == 0; n /= divisor) {
                factors.add(divisor);
            }
        }
        if (n > 1) {
            factors.add(n);
        }
        return factors.sorted();
    }
}
