package cp.modular;

import cp.math.Bounds;
import cp.math.Gcd;
import cp.math.Roots;

/**
 * Discrete logarithms for any modulus, by baby steps and giant steps: with x = si - j, the values target * base^j go
 * into a table, and each base^(si) is looked up in it.
 *
 * <p>Range: moduli from 1 to 10^12.
 *
 * <p>Cost: O(sqrt modulus) time and memory: 25 MB at 10^12.
 *
 * <p>Source: Shanks.
 *
 * <p>Tested: on all small moduli against repeated multiplication, and on seeded large ones.
 *
 * <p>Topic: Congruences.
 */
public final class DiscreteLog {
    /** 2^64 over the golden ratio, which spreads any keys over the table. */
    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private DiscreteLog() {}

    /**
     * The least x from 0 with base^x = target, or -1; 0^0 is 1. The factors that base and modulus share are divided out
     * first: without that, 2^x = 0 modulo 8 goes wrong.
     *
     * <p>Range: any base and target; a modulus from 1 to 10^12. Cost: O(sqrt modulus) time and memory.
     *
     * <pre>
     * DiscreteLog.least(2, 3, 5) == 3
     * DiscreteLog.least(2, 0, 8) == 3
     * DiscreteLog.least(4, 7, 10) == -1
     * </pre>
     */
    public static long least(long base, long target, long modulus) {
        Bounds.require("modulus", modulus, 1, 1000000000000L);
        base = Residues.reduce(base, modulus);
        target = Residues.reduce(target, modulus);
        // What remains to be solved is start * base^x = target.
        long start = 1 % modulus;
        int taken = 0;
        for (; start != target; taken++) {
            long common = Gcd.euclid(base, modulus);
            if (common == 1) {
                long rest = search(start, base % modulus, target, modulus, modulus);
                return rest < 0 ? -1 : taken + rest;
            }
            if (target % common != 0) {
                return -1;
            }
            target /= common;
            modulus /= common;
            start = Residues.multiply(start % modulus, base / common % modulus, modulus);
        }
        return taken;
    }

    /** The least positive x with start * base^x = target, if one is within the bound. The base has an inverse. */
    static long search(long start, long base, long target, long modulus, long bound) {
        int steps = (int) Roots.sqrt(bound) + 1;
        long[] keys = new long[4 * Integer.highestOneBit(steps)];
        // Each is j + 1, so that 0 marks a free slot. A later j replaces an earlier, since it gives a smaller x.
        int[] babies = new int[keys.length];
        for (int j = 0; j < steps; j++) {
            int slot = slotOf(target, keys, babies);
            keys[slot] = target;
            babies[slot] = j + 1;
            target = Residues.multiply(target, base, modulus);
        }
        long giant = Residues.power(base, steps, modulus);
        for (long i = 1; i <= steps; i++) {
            start = Residues.multiply(start, giant, modulus);
            int baby = babies[slotOf(start, keys, babies)];
            if (baby != 0) {
                return i * steps - (baby - 1);
            }
        }
        return -1;
    }

    private static int slotOf(long key, long[] keys, int[] babies) {
        int slot = (int) ((key * HASH_MULTIPLIER) >>> 40) & (keys.length - 1);
        while (babies[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }
}
