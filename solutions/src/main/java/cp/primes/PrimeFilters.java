package cp.primes;

import cp.math.Gcd;

/**
 * Quick tests that turn most composites away and never a prime, not even a small one.
 *
 * <p>Range: every long; false below 2.
 *
 * <p>Cost: O(1); they let through 40%, 33% and 14% of all numbers. Under 1 MB.
 *
 * <p>Tested: on all small numbers against their definitions.
 *
 * <p>Topic: Primality.
 */
public final class PrimeFilters {
    private static final long PRIMORIAL_47 = 2L * 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37 * 41 * 43 * 47;

    private PrimeFilters() {}

    /**
     * False where the last digit proves n composite.
     *
     * <p>Range: every long. Cost: O(1).
     *
     * <pre>
     * PrimeFilters.byLastDigit(25) == false
     * PrimeFilters.byLastDigit(21) == true
     * </pre>
     */
    public static boolean byLastDigit(long n) {
        return n == 2 || n == 5 || (n > 2 && n % 2 != 0 && n % 10 != 5);
    }

    /**
     * False where 2 or 3 proves n composite.
     *
     * <p>Range: every long. Cost: O(1).
     *
     * <pre>
     * PrimeFilters.byModSix(21) == false
     * PrimeFilters.byModSix(25) == true
     * </pre>
     */
    public static boolean byModSix(long n) {
        return n == 2 || n == 3 || (n > 3 && (n % 6 == 1 || n % 6 == 5));
    }

    /**
     * False where a gcd with the product of the first primes proves n composite. Those primes themselves pass.
     *
     * <p>Range: every long. Cost: one gcd.
     *
     * <pre>
     * PrimeFilters.byPrimorialGcd(91) == false
     * PrimeFilters.byPrimorialGcd(7) == true
     * </pre>
     */
    public static boolean byPrimorialGcd(long n) {
        return n <= 47 ? TrialDivision.upToRoot(n) : Gcd.binary(n, PRIMORIAL_47) == 1;
    }
}
