package cp.primes;

import cp.math.Bounds;
import cp.math.Modular;

/**
 * The Fermat test, the probe for a non-trivial square root of 1, and Carmichael numbers, which pass the first for
 * every base.
 *
 * <p>Range: 2 to 2^63 - 1.
 *
 * <p>Cost: O(log n) products; isCarmichael factors n. Under 1 MB.
 *
 * <p>Source: Fermat; Korselt, for Carmichael's numbers.
 *
 * <p>Tested: against BigInteger and the published Carmichael numbers.
 *
 * <p>Topic: Primality.
 */
public final class Fermat {
    private Fermat() {}

    /**
     * Whether base^n = base modulo n, as it is for every prime. Passing proves nothing: 561 always passes.
     *
     * <p>Range: n from 2 to 2^63 - 1. Cost: O(log n) products.
     *
     * <pre>
     * Fermat.passes(341, 2) == true
     * Fermat.passes(341, 3) == false
     * </pre>
     */
    public static boolean passes(long n, long base) {
        Bounds.require("n", n, 2, Long.MAX_VALUE);
        Bounds.require("base", base, 0, Long.MAX_VALUE);
        return Modular.power(base, n, n) == base % n;
    }

    /**
     * A root of 1 other than 1 and n - 1 on the way to base^(n - 1), which proves n composite; else 0.
     *
     * <p>Range: n from 2 to 2^63 - 1. Cost: O(log n) products.
     *
     * <pre>Fermat.nontrivialRootOfOne(561, 2) == 67</pre>
     */
    public static long nontrivialRootOfOne(long n, long base) {
        Bounds.require("n", n, 2, Long.MAX_VALUE);
        int twos = Long.numberOfTrailingZeros(n - 1);
        long root = Modular.power(base, (n - 1) >> twos, n);
        for (int i = 0; i < twos; i++) {
            long square = Modular.multiply(root, root, n);
            if (square == 1 && root != 1 && root != n - 1) {
                return root;
            }
            root = square;
        }
        return 0;
    }

    /**
     * Korselt's criterion: composite, square-free, and p - 1 divides n - 1 for each prime factor p.
     *
     * <p>Range: 2 to 2^63 - 1. Cost: that of factoring.
     *
     * <p>Paste only: it needs Factorization.
     *
     * <pre>Fermat.isCarmichael(561) == true</pre>
     */
    public static boolean isCarmichael(long n) {
        long[] primes = Factorization.primeFactors(n);
        for (int i = 0; i < primes.length; i++) {
            if ((i > 0 && primes[i] == primes[i - 1]) || (n - 1) % (primes[i] - 1) != 0) {
                return false;
            }
        }
        return primes.length > 1;
    }
}
