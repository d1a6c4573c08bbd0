package cp.binomials;

import cp.math.Bounds;
import cp.primes.MillerRabin;

/**
 * Legendre's formula: n / p of the factors of n! are multiples of p, n / p^2 of those give a second p, and so on.
 *
 * <p>Range: n to 2^63 - 1; primes to 2^63 - 1.
 *
 * <p>Cost: O(log n), and a primality test.
 *
 * <p>Source: Legendre.
 *
 * <p>Tested: against dividing the factorials of small numbers.
 *
 * <p>Topic: Binomials.
 */
public final class Legendre {
    private Legendre() {}

    /**
     * How often the prime divides n!.
     *
     * <p>Range: n from 0 to 2^63 - 1; any prime. Cost: O(log n), and a primality test.
     *
     * <pre>Legendre.exponent(100, 5) == 24</pre>
     */
    public static long exponent(long n, long prime) {
        Bounds.require("n", n, 0, Long.MAX_VALUE);
        if (!MillerRabin.isPrime64(prime)) {
            throw new IllegalArgumentException("the divisor must be a prime, but is " + prime);
        }
        long exponent = 0;
        for (long multiples = n / prime; multiples > 0; multiples /= prime) {
            exponent += multiples;
        }
        return exponent;
    }
}
