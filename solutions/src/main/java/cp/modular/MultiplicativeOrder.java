package cp.modular;

import cp.divisors.PrimePowers;
import cp.math.Bounds;
import cp.math.Gcd;

/**
 * The order of a residue, and primitive roots. An order divides phi(modulus), so it is found by taking primes out of
 * that number for as long as the power stays 1.
 *
 * <p>Range: moduli from 1 to 2^63 - 1.
 *
 * <p>Cost: factoring the modulus and its totient, then O(log^2 modulus) products.
 *
 * <p>Source: Lagrange's theorem; Gauss, for the moduli that have a primitive root.
 *
 * <p>Tested: on all small moduli against repeated multiplication, and against BigInteger on large primes.
 *
 * <p>Topic: Congruences.
 */
public final class MultiplicativeOrder {
    private MultiplicativeOrder() {}

    /**
     * The least positive k with value^k = 1, or -1 where the value shares a factor with the modulus.
     *
     * <p>Range: any value; a modulus from 1 to 2^63 - 1. Cost: two factorings and O(log modulus) powers.
     *
     * <pre>
     * MultiplicativeOrder.of(10, 7) == 6
     * MultiplicativeOrder.of(10, 6) == -1
     * </pre>
     */
    public static long of(long value, long modulus) {
        Bounds.require("modulus", modulus, 1, Long.MAX_VALUE);
        if (Gcd.euclid(Residues.reduce(value, modulus), modulus) != 1) {
            return -1;
        }
        long order = new PrimePowers(modulus).totient();
        PrimePowers factors = new PrimePowers(order);
        for (int i = 0; i < factors.count(); i++) {
            long prime = factors.prime(i);
            while (order % prime == 0 && Residues.power(value, order / prime, modulus) == 1) {
                order /= prime;
            }
        }
        return order;
    }

    /**
     * The least residue of order phi(modulus), or -1. One exists just for 1, 2, 4, the powers of an odd prime and their
     * doubles.
     *
     * <p>Range: 1 to 2^63 - 1. Cost: two factorings, and a few powers for each candidate; the root is small in
     * practice.
     *
     * <pre>
     * MultiplicativeOrder.primitiveRoot(998244353) == 3
     * MultiplicativeOrder.primitiveRoot(8) == -1
     * </pre>
     */
    public static long primitiveRoot(long modulus) {
        Bounds.require("modulus", modulus, 1, Long.MAX_VALUE);
        if (modulus <= 4) {
            return modulus - 1;
        }
        PrimePowers odd = new PrimePowers(modulus % 2 == 0 ? modulus / 2 : modulus);
        if (modulus % 4 == 0 || odd.count() > 1) {
            return -1;
        }
        long order = odd.totient();
        PrimePowers factors = new PrimePowers(order);
        for (long root = 2; ; root++) {
            // No square is a root, and Jacobi's symbol tells that sooner than the power for the prime 2 would.
            boolean generates = (root % 2 == 1 || modulus % 2 == 1) && Jacobi.symbol(root, odd.prime(0)) == -1;
            for (int i = 1; generates && i < factors.count(); i++) {
                generates = Residues.power(root, order / factors.prime(i), modulus) != 1;
            }
            if (generates) {
                return root;
            }
        }
    }
}
