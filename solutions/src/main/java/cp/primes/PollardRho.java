package cp.primes;

import cp.math.Bounds;
import cp.math.Gcd;
import cp.math.Montgomery;
import cp.math.Roots;

/**
 * Splits a composite by Pollard's rho with Brent's cycle search, taking one gcd for a batch of steps.
 *
 * <p>Range: composites up to 2^63 - 1.
 *
 * <p>Cost: about sqrt(p) steps for the least prime factor p. Under 1 MB.
 *
 * <p>Source: Pollard and Brent.
 *
 * <p>Tested: on all small composites, prime powers and seeded products.
 *
 * <p>Topic: Factoring.
 */
public final class PollardRho {
    private static final int BATCH = 128;
    private static final int FIRST_LENGTH = 32;

    private PollardRho() {}

    /**
     * Some divisor other than 1 and n.
     *
     * <p>Range: composites to 2^63 - 1. Cost: about sqrt p steps for the least prime p.
     *
     * <pre>PollardRho.findFactor(4295098369L) == 65537</pre>
     */
    public static long findFactor(long n) {
        if (n < 4 || MillerRabin.isPrime64(n)) {
            throw new IllegalArgumentException("n must be a composite in [4, 2^63), but is " + n);
        }
        return split(n);
    }

    /**
     * The least prime that divides n; n itself for a prime.
     *
     * <p>Range: 2 to 2^63 - 1. Cost: about n^(1/4) steps at worst.
     *
     * <pre>PollardRho.leastPrimeFactor(124376107291L) == 352523</pre>
     */
    public static long leastPrimeFactor(long n) {
        Bounds.require("n", n, 2, Long.MAX_VALUE);
        if (MillerRabin.isPrime64(n)) {
            return n;
        }
        long factor = split(n);
        return Math.min(leastPrimeFactor(factor), leastPrimeFactor(n / factor));
    }

    static long split(long n) {
        // Modulo a tiny prime the walk closes before it can tell factors apart.
        for (int divisor = 2; divisor < 20; divisor++) {
            if (n % divisor == 0) {
                return divisor;
            }
        }
        long root = Roots.sqrt(n);
        return root * root == n ? root : walk(n);
    }

    /** For a composite that is no square and has no tiny factor. */
    static long walk(long n) {
        long factor = n;
        Montgomery field = new Montgomery(n);
        for (int increment = 1; factor == n; increment++) {
            factor = new Walk(field, increment).search();
        }
        return factor;
    }

    /** The sequence x * x + increment. */
    private static final class Walk {
        private final Montgomery field;
        private final int increment;
        private long x = 2;

        Walk(Montgomery field, int increment) {
            this.field = field;
            this.increment = increment;
        }

        /** A divisor above 1, which is the modulus itself if this walk fails. */
        long search() {
            for (long length = FIRST_LENGTH; ; length *= 2) {
                long anchor = x;
                for (long done = 0; done < length; done += BATCH) {
                    long divisor = probe(anchor, (int) Math.min(length, BATCH));
                    if (divisor > 1) {
                        return divisor;
                    }
                }
            }
        }

        /** A batch that meets every factor is repeated by halves. */
        private long probe(long anchor, int steps) {
            long before = x;
            long divisor = advance(anchor, steps);
            if (divisor < field.modulus || steps == 1) {
                return divisor;
            }
            x = before;
            divisor = probe(anchor, steps / 2);
            return divisor > 1 ? divisor : probe(anchor, steps / 2);
        }

        private long advance(long anchor, int steps) {
            long n = field.modulus;
            long inverse = field.inverse;
            long value = x;
            long product = 1;
            for (int step = 0; step < steps; step++) {
                value = Montgomery.multiply(value, value, n, inverse) + increment;
                product = Montgomery.multiply(product, value - anchor, n, inverse);
            }
            x = value;
            return Gcd.binary(Math.abs(product % n), n);
        }
    }
}
