package cp.binomials;

import cp.math.Bounds;
import cp.primes.TrialDivision;

/**
 * Binomial coefficients of huge numbers modulo a small prime: the product of those of the digits in that base.
 *
 * <p>Range: primes to 10^8; n to 2^63 - 1.
 *
 * <p>Cost: O(p) time and 8p bytes to build; O(log n) to ask.
 *
 * <p>Source: Lucas.
 *
 * <p>Tested: against Pascal's triangle, and against Binomials on huge numbers.
 *
 * <p>Topic: Binomials.
 */
public final class Lucas {
    private final int prime;
    private final Factorials digits;

    /**
     * Builds the factorials below the prime.
     *
     * <p>Range: a prime to 10^8. Cost: O(p).
     *
     * <pre>new Lucas(13).binomial(1000, 300) == 10</pre>
     */
    public Lucas(int prime) {
        Bounds.require("prime", prime, 2, 100000000);
        if (!TrialDivision.upToRoot(prime)) {
            throw new IllegalArgumentException("the modulus must be a prime, but is " + prime);
        }
        this.prime = prime;
        digits = new Factorials(prime - 1, prime);
    }

    /**
     * C(n, k) modulo the prime; 0 unless k is from 0 to n.
     *
     * <p>Range: n from 0 to 2^63 - 1; any k. Cost: O(log n).
     *
     * <pre>new Lucas(7).binomial(10, 3) == 1</pre>
     */
    public long binomial(long n, long k) {
        Bounds.require("n", n, 0, Long.MAX_VALUE);
        long product = k < 0 ? 0 : 1;
        for (; k > 0 && product != 0; n /= prime, k /= prime) {
            product = product * digits.binomial((int) (n % prime), (int) (k % prime)) % prime;
        }
        return product;
    }
}
