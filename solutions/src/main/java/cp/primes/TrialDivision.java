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
 *
 * <p>Topic: Primality.
 */
public final class TrialDivision {
    private TrialDivision() {}

    /**
     * Whether n is prime, by every smaller number.
     *
     * <p>Range: every int. Cost: O(n).
     *
     * <pre>TrialDivision.byEveryNumber(97) == true</pre>
     */
    public static boolean byEveryNumber(int n) {
        for (int divisor = 2; divisor < n; divisor++) {
            if (n % divisor == 0) {
                return false;
            }
        }
        return n >= 2;
    }

    /**
     * The same by the numbers up to the root. The test divides, since a square would overflow.
     *
     * <p>Range: every long. Cost: O(sqrt n).
     *
     * <pre>TrialDivision.upToRoot(2147483647) == true</pre>
     */
    public static boolean upToRoot(long n) {
        for (long divisor = 2; divisor <= n / divisor; divisor++) {
            if (n % divisor == 0) {
                return false;
            }
        }
        return n >= 2;
    }

    /**
     * The same by 2 and the odd numbers.
     *
     * <p>Range: every long. Cost: sqrt(n) / 2 steps.
     *
     * <pre>TrialDivision.byOddNumbers(91) == false</pre>
     */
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

    /**
     * The same by 2, 3 and the numbers 6k - 1 and 6k + 1, which hold every other prime.
     *
     * <p>Range: every long. Cost: sqrt(n) / 3 steps.
     *
     * <pre>TrialDivision.bySixes(25) == false</pre>
     */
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

    /**
     * The same by the first primes, in order.
     *
     * <p>Range: every long, given all the primes up to its root. Cost: O(sqrt n / log n).
     *
     * <pre>TrialDivision.byPrimes(113, new int[] {2, 3, 5, 7}) == true</pre>
     */
    public static boolean byPrimes(long n, int[] primes) {
        long last = primes.length == 0 ? 1 : primes[primes.length - 1];
        // A list that ends before the root is complete only if no prime lies between.
        for (long next = last + 1; next <= n / next; next++) {
            if (bySixes(next)) {
                Bounds.require("n", n, Long.MIN_VALUE, next * next - 1);
            }
        }
        for (int i = 0; i < primes.length && (long) primes[i] * primes[i] <= n; i++) {
            if (n % primes[i] == 0) {
                return false;
            }
        }
        return n >= 2;
    }

    /**
     * The prime factors: sorted, with repeats.
     *
     * <p>Range: 1 to 2^63 - 1. Cost: O(sqrt n).
     *
     * <pre>TrialDivision.primeFactors(60) == [2, 2, 3, 5]</pre>
     */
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
