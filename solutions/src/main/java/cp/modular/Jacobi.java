package cp.modular;

/**
 * Jacobi's symbol, by quadratic reciprocity and without factoring.
 *
 * <p>Range: any value; odd moduli from 1 to 2^63 - 1.
 *
 * <p>Cost: O(log modulus).
 *
 * <p>Source: Jacobi.
 *
 * <p>Tested: against Euler's criterion on each prime factor.
 *
 * <p>Topic: Congruences.
 */
public final class Jacobi {
    private Jacobi() {}

    /**
     * 0 where value and modulus share a factor, and else 1 or -1. Modulo a prime, 1 means that the value is a square.
     * Modulo a composite it does not: 2 is no square modulo 15.
     *
     * <p>Range: any value; an odd modulus from 1. Cost: O(log modulus).
     *
     * <pre>
     * Jacobi.symbol(3, 7) == -1
     * Jacobi.symbol(2, 15) == 1
     * </pre>
     */
    public static int symbol(long value, long modulus) {
        if (modulus < 1 || (modulus & 1) == 0) {
            throw new IllegalArgumentException("the modulus must be odd and in [1, 2^63), but is " + modulus);
        }
        // Bit 1 counts the changes of sign.
        long flips = 0;
        for (long top = Residues.reduce(value, modulus); top != 0; ) {
            int twos = Long.numberOfTrailingZeros(top);
            top >>= twos;
            // A 2 flips where the modulus is 3 or 5 modulo 8, and the swap where both are 3 modulo 4.
            flips ^= (((long) twos << 1) & (modulus ^ (modulus >> 1))) ^ (top & modulus);
            long rest = modulus % top;
            modulus = top;
            top = rest;
        }
        return modulus == 1 ? 1 - (int) (flips & 2) : 0;
    }
}
