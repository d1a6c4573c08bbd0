package cp.modular;

import cp.math.Bounds;

/**
 * Square roots modulo a prime p. Where p is 3 modulo 4, one power does it. Otherwise take a t for which value * t^2 - 4
 * is no square: the Lucas sequence V(0) = 2, V(1) = value * t^2 - 2, V(k + 1) = V(1) V(k) - V(k - 1) has t times a root
 * at (p - 1) / 4. Unlike Tonelli and Shanks's method, this is no slower for 998244353.
 *
 * <p>Range: primes to 2^63 - 1. Every answer is checked, so a composite modulus is refused rather than answered
 * wrongly.
 *
 * <p>Cost: O(log p) products.
 *
 * <p>Source: Siguna Mueller's form of Cipolla's method.
 *
 * <p>Tested: on all small primes against every square, and against BigInteger on large ones.
 *
 * <p>Topic: Congruences.
 */
public final class ModularSqrt {
    /** Every second t will do, so that this many fail only for a composite. */
    private static final int MOST_TRIES = 10000;

    private ModularSqrt() {}

    /**
     * The lesser x with x^2 = value, or -1; the other is prime - x.
     *
     * <p>Range: any value; a prime to 2^63 - 1. Cost: O(log p) products.
     *
     * <pre>
     * ModularSqrt.of(2, 17) == 6
     * ModularSqrt.of(3, 17) == -1
     * </pre>
     */
    public static long of(long value, long prime) {
        Bounds.require("prime", prime, 2, Long.MAX_VALUE);
        value = Residues.reduce(value, prime);
        if (value == 0 || prime == 2) {
            return value;
        }
        if (Jacobi.symbol(value, prime) == -1) {
            return -1;
        }
        long root = (prime & 3) == 3 ? Residues.power(value, prime / 4 + 1, prime) : byLucasSequence(value, prime);
        if (Residues.multiply(root, root, prime) != value) {
            throw new IllegalArgumentException("the modulus must be a prime, but is " + prime);
        }
        return Math.min(root, prime - root);
    }

    private static long byLucasSequence(long value, long prime) {
        for (long t = 1; t < MOST_TRIES; t++) {
            long scaled = Residues.multiply(value, t * t % prime, prime);
            if (Jacobi.symbol(scaled - 4, prime) == -1) {
                long term = lucas(Residues.subtract(scaled, 2, prime), prime / 4, prime);
                return Residues.multiply(term, Residues.inverse(t, prime), prime);
            }
        }
        return 0;
    }

    /** Keeps V(k) and V(k + 1), since V(2k) = V(k)^2 - 2 and V(2k + 1) = V(k) V(k + 1) - V(1). */
    private static long lucas(long first, long index, long prime) {
        long low = 2;
        long high = first;
        for (int bit = 63 - Long.numberOfLeadingZeros(index); bit >= 0; bit--) {
            // Masks choose, because a branch on the bit cannot be predicted.
            long mask = -((index >> bit) & 1);
            long doubled = low ^ ((low ^ high) & mask);
            long even = Residues.subtract(Residues.multiply(doubled, doubled, prime), 2, prime);
            long odd = Residues.subtract(Residues.multiply(low, high, prime), first, prime);
            low = even ^ ((even ^ odd) & mask);
            high = even ^ odd ^ low;
        }
        return low;
    }
}
