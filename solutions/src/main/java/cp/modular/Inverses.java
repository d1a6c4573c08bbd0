package cp.modular;

import cp.math.Bounds;

/**
 * The inverses of 1 to n in linear time. Write the modulus as qi + r: then qi = -r, so 1 / i = -q / r, and r is below
 * i. For one inverse, see Gcd.
 *
 * <p>Range: an int modulus with no prime factor up to n.
 *
 * <p>Cost: O(n) time and 4n bytes.
 *
 * <p>Tested: by multiplying back, for all small moduli.
 *
 * <p>Topic: Congruences.
 */
public final class Inverses {
    private Inverses() {}

    /**
     * Element i is the inverse of i; element 0 is 0.
     *
     * <p>Range: n from 0, below every prime factor of the modulus. Cost: O(n).
     *
     * <pre>Inverses.upTo(4, 13) == [0, 1, 7, 9, 10]</pre>
     */
    public static int[] upTo(int n, int modulus) {
        Bounds.require("modulus", modulus, 2, Integer.MAX_VALUE);
        Bounds.require("n", n, 0, Math.min(modulus - 1, 2000000000));
        int[] inverses = new int[n + 1];
        for (int i = 1; i <= n; i++) {
            int quotient = modulus / i;
            int rest = modulus - quotient * i;
            if (rest == 0 && i > 1) {
                throw new IllegalArgumentException("n must be below " + i + ", which divides " + modulus);
            }
            inverses[i] = i == 1 ? 1 : (int) ((long) (modulus - quotient) * inverses[rest] % modulus);
        }
        return inverses;
    }
}
