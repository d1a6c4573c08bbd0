package cp.modular;

import cp.math.Bounds;
import cp.math.Gcd;

/**
 * Solves simultaneous congruences whose moduli need not be coprime, by merging them one at a time. The solutions so far
 * are x + t lcm, and the next congruence fixes t modulo its modulus over the common divisor.
 *
 * <p>Range: moduli from 1 with an lcm up to 2^63 - 1; any remainders.
 *
 * <p>Cost: O(log lcm) a congruence.
 *
 * <p>Source: Qin Jiushao.
 *
 * <p>Tested: on all small systems against a search, and on seeded ones near 2^63.
 *
 * <p>Topic: Congruences.
 */
public final class ChineseRemainder {
    private ChineseRemainder() {}

    /**
     * The least x that is not negative and leaves each remainder by its modulus, and then the lcm of the moduli; empty
     * if the congruences contradict each other. With none, the answer is 0 and 1.
     *
     * <p>Range: arrays of one length; moduli from 1, with an lcm that fits a long. Cost: O(log lcm) a congruence.
     *
     * <pre>
     * ChineseRemainder.solve(new long[] {1, 3}, new long[] {4, 6}) == [9, 12]
     * ChineseRemainder.solve(new long[] {1, 2}, new long[] {4, 6}) == []
     * </pre>
     */
    public static long[] solve(long[] remainders, long[] moduli) {
        Bounds.require("the number of remainders", remainders.length, moduli.length, moduli.length);
        long x = 0;
        long lcm = 1;
        for (int i = 0; i < moduli.length; i++) {
            long modulus = moduli[i];
            Bounds.require("a modulus", modulus, 1, Long.MAX_VALUE);
            long gap = Residues.subtract(Residues.reduce(remainders[i], modulus), x % modulus, modulus);
            long common = Gcd.euclid(lcm, modulus);
            if (gap % common != 0) {
                return new long[0];
            }
            long fresh = modulus / common;
            if (lcm > Long.MAX_VALUE / fresh) {
                throw new IllegalArgumentException("the lcm of the moduli must fit a long");
            }
            x += lcm * Residues.multiply(gap / common, Residues.inverse(lcm / common, fresh), fresh);
            lcm *= fresh;
        }
        return new long[] {x, lcm};
    }
}
