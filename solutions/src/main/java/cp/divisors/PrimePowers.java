package cp.divisors;

import cp.math.Bounds;
import cp.primes.PollardRho;

/**
 * A number as a product of prime powers, by Pollard's rho alone. Factorization is faster; this is short enough to type,
 * so the other templates build on it.
 *
 * <p>Range: 1 to 2^63 - 1.
 *
 * <p>Cost: about n^(1/4) products at worst: a fraction of a millisecond.
 *
 * <p>Tested: on all small numbers against trial division, and against Factorization.
 *
 * <p>Topic: Factoring.
 */
public final class PrimePowers {
    private static final int TRIAL_BOUND = 200;

    /** The first 16 primes have a product above 2^63. */
    private static final int MOST_PRIMES = 15;

    private final long[] primes = new long[MOST_PRIMES];
    private final int[] exponents = new int[MOST_PRIMES];
    private int count;

    /**
     * Factors n.
     *
     * <p>Range: 1 to 2^63 - 1. Cost: about n^(1/4) products at worst.
     *
     * <pre>new PrimePowers(360).count() == 3</pre>
     */
    public PrimePowers(long n) {
        Bounds.require("n", n, 1, Long.MAX_VALUE);
        for (long trial = 2; n > 1; trial += trial == 2 ? 1 : 2) {
            long divisor = trial * trial > n ? n : trial < TRIAL_BOUND ? trial : PollardRho.leastPrimeFactor(n);
            if (n % divisor == 0) {
                for (; n % divisor == 0; n /= divisor) {
                    exponents[count]++;
                }
                primes[count++] = divisor;
            }
        }
    }

    /**
     * The number of different primes.
     *
     * <p>Range: 0 for the number 1. Cost: O(1).
     *
     * <pre>new PrimePowers(1).count() == 0</pre>
     */
    public int count() {
        return count;
    }

    /**
     * The primes ascend.
     *
     * <p>Range: an index from 0 to count() - 1. Cost: O(1).
     *
     * <pre>new PrimePowers(360).prime(2) == 5</pre>
     */
    public long prime(int index) {
        Bounds.require("index", index, 0, count - 1);
        return primes[index];
    }

    /**
     * How often that prime divides the number.
     *
     * <p>Range: an index from 0 to count() - 1. Cost: O(1).
     *
     * <pre>new PrimePowers(360).exponent(0) == 3</pre>
     */
    public int exponent(int index) {
        Bounds.require("index", index, 0, count - 1);
        return exponents[index];
    }

    /**
     * That prime to its exponent.
     *
     * <p>Range: an index from 0 to count() - 1. Cost: O(exponent).
     *
     * <pre>new PrimePowers(360).power(1) == 9</pre>
     */
    public long power(int index) {
        long power = 1;
        for (int left = exponent(index); left > 0; left--) {
            power *= primes[index];
        }
        return power;
    }

    /**
     * Euler's totient: how many of 1 to n share no factor with n.
     *
     * <p>Range: every number. Cost: O(log n).
     *
     * <pre>new PrimePowers(360).totient() == 96</pre>
     */
    public long totient() {
        long totient = 1;
        for (int i = 0; i < count; i++) {
            totient *= power(i) / primes[i] * (primes[i] - 1);
        }
        return totient;
    }
}
