package cp.binomials;

import cp.divisors.PrimePowers;
import cp.math.Bounds;
import cp.math.Gcd;

/**
 * Binomial coefficients of huge numbers for any small modulus. Each prime power of the modulus is answered alone, and
 * the Chinese remainder theorem joins the answers.
 *
 * <p>Range: moduli from 1 to 10^6; n to 2^63 - 1.
 *
 * <p>Cost: O(modulus) to build; O(log n) for each prime of the modulus to ask.
 *
 * <p>Source: Kummer and Granville.
 *
 * <p>Tested: against Pascal's triangle for all small moduli, and against BigInteger on huge n.
 *
 * <p>Topic: Binomials.
 */
public final class Binomials {
    private final int modulus;
    private final PrimePowerBinomials[] parts;

    /** Each is 1 modulo its own prime power, and 0 modulo the others. */
    private final long[] weights;

    /**
     * Builds a table for each prime power of the modulus.
     *
     * <p>Range: 1 to 10^6. Cost: O(modulus).
     *
     * <pre>new Binomials(1000000).binomial(100, 50) == 497256</pre>
     */
    public Binomials(int modulus) {
        Bounds.require("modulus", modulus, 1, 1000000);
        this.modulus = modulus;
        PrimePowers factors = new PrimePowers(modulus);
        parts = new PrimePowerBinomials[factors.count()];
        weights = new long[parts.length];
        for (int i = 0; i < parts.length; i++) {
            int power = (int) factors.power(i);
            parts[i] = new PrimePowerBinomials((int) factors.prime(i), power);
            weights[i] = Gcd.inverse(modulus / power % power, power) * (modulus / power);
        }
    }

    /**
     * C(n, k) modulo the modulus; 0 unless k is from 0 to n.
     *
     * <p>Range: n from 0 to 2^63 - 1; any k. Cost: O(log n) for each prime of the modulus.
     *
     * <pre>new Binomials(100).binomial(10, 3) == 20</pre>
     */
    public long binomial(long n, long k) {
        Bounds.require("n", n, 0, Long.MAX_VALUE);
        long sum = 0;
        for (int i = 0; i < parts.length && k >= 0 && k <= n; i++) {
            sum += weights[i] * parts[i].binomial(n, k);
        }
        return sum % modulus;
    }
}
