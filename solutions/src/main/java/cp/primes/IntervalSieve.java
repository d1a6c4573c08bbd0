package cp.primes;

import cp.math.Bounds;
import cp.math.Roots;
import java.util.Arrays;

/**
 * The sieve of Eratosthenes on an interval far from zero.
 *
 * <p>Range: 0 to 10^16, at most 10^9 numbers at a time.
 *
 * <p>Cost: O(sqrt high + width log log high) time; a byte a number: 1,030 MB for 10^9 numbers near 10^16.
 *
 * <p>Tested: on all small intervals, and against BigInteger up to 10^14.
 *
 * <p>Topic: Sieves.
 */
public final class IntervalSieve {
    private IntervalSieve() {}

    /**
     * Element i says whether low + i is prime; both ends are included.
     *
     * <p>Range: 0 to 10^16, at most 10^9 numbers. Cost: O(sqrt high + width log log high).
     *
     * <pre>IntervalSieve.sieve(100, 103) == [false, true, false, true]</pre>
     */
    public static boolean[] sieve(long low, long high) {
        Bounds.require("high", high, 0, 10000000000000000L);
        Bounds.require("low", low, Math.max(0, high - 999999999), high);
        boolean[] prime = new boolean[(int) (high - low + 1)];
        Arrays.fill(prime, (int) Math.min(prime.length, Math.max(0, 2 - low)), prime.length, true);
        for (long p : Eratosthenes.primes((int) Roots.sqrt(high))) {
            for (long multiple = Math.max(p, (low + p - 1) / p) * p; multiple <= high; multiple += p) {
                prime[(int) (multiple - low)] = false;
            }
        }
        return prime;
    }
}
