package cp.modular;

import cp.divisors.PrimePowers;
import cp.math.Bounds;
import cp.math.Gcd;
import cp.primes.MillerRabin;

/**
 * k-th roots modulo a prime p. The part of k that is coprime to p - 1 is undone by an inverse exponent. For each prime
 * power q^e of the rest, such an exponent gives a root up to an error whose order is a power of q, and that error is
 * removed one base-q digit at a time.
 *
 * <p>Range: primes to 2^63 - 1; k from 0.
 *
 * <p>Cost: O(p^(1/4) + log^2 p) products, since a digit is searched only where q^2 divides p - 1.
 *
 * <p>Source: Adleman, Manders and Miller.
 *
 * <p>Tested: on all small primes against every power, and on seeded large ones against BigInteger.
 *
 * <p>Topic: Congruences.
 */
public final class ModularRoot {
    private ModularRoot() {}

    /**
     * Some x with x^k = value, or -1; 0^0 is 1.
     *
     * <p>Range: any value; k from 0; a prime to 2^63 - 1. Cost: O(p^(1/4) + log^2 p) products.
     *
     * <pre>
     * ModularRoot.of(4, 5, 13) == 10
     * ModularRoot.of(2, 3, 7) == -1
     * </pre>
     */
    public static long of(long value, long k, long prime) {
        Bounds.require("k", k, 0, Long.MAX_VALUE);
        if (!MillerRabin.isPrime64(prime)) {
            throw new IllegalArgumentException("the modulus must be a prime, but is " + prime);
        }
        value = Residues.reduce(value, prime);
        if (value <= 1) {
            return k == 0 && value == 0 ? -1 : value;
        }
        long common = Gcd.euclid(k, prime - 1);
        long order = (prime - 1) / common;
        if (Residues.power(value, order, prime) != 1) {
            return -1;
        }
        long root = Residues.power(value, Residues.inverse(k / common, order), prime);
        PrimePowers factors = new PrimePowers(common);
        for (int i = 0; i < factors.count(); i++) {
            root = ofPrimePower(root, factors.prime(i), factors.power(i), prime);
        }
        return root;
    }

    /** The degree is a power of q that divides prime - 1, and the value has such a root. */
    private static long ofPrimePower(long value, long q, long degree, long prime) {
        long coprime = prime - 1;
        while (coprime % q == 0) {
            coprime /= q;
        }
        long root = Residues.power(value, Residues.inverse(degree, coprime), prime);
        long error = Residues.multiply(Residues.power(root, degree, prime), Residues.inverse(value, prime), prime);
        if (error == 1) {
            return root;
        }
        long seed = 1;
        long unity = 1;
        while (unity == 1) {
            unity = Residues.power(++seed, (prime - 1) / q, prime);
        }
        long generator = Residues.power(seed, coprime, prime);
        // The error's order divides q times the place. Each round cancels its leading digit.
        for (long place = (prime - 1) / coprime / degree / q; error != 1; place /= q) {
            long digit = DiscreteLog.search(Residues.power(error, place, prime), unity, 1, prime, q);
            long repair = Residues.power(generator, digit, prime);
            root = Residues.multiply(root, repair, prime);
            error = Residues.multiply(error, Residues.power(repair, degree, prime), prime);
            generator = Residues.power(generator, q, prime);
        }
        return root;
    }
}
