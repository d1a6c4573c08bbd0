package cp.convolution;

import cp.math.Bounds;
import cp.math.Gcd;

/**
 * Multiplies polynomials modulo 998244353 by the number-theoretic transform, and modulo any int by three such primes,
 * whose product exceeds every exact coefficient. Nothing is rounded, so no input can cause an error of precision.
 *
 * <p>Range: results of up to 2^23 terms; coefficients from 0 to modulus - 1.
 *
 * <p>Cost: O(n log n); three times as much for another modulus.
 *
 * <p>Source: Cooley and Tukey; Pollard, for finite fields; Garner, for joining the primes.
 *
 * <p>Tested: against the double loop, and on the largest coefficients.
 *
 * <p>Topic: Convolution.
 *
 * <p>Table: Primes c * 2^k + 1, which allow transforms of up to 2^k terms.
 *
 * <pre>
 * prime | c | k | least primitive root
 * 65537 | 1 | 16 | 3
 * 7340033 | 7 | 20 | 3
 * 167772161 | 5 | 25 | 3
 * 469762049 | 7 | 26 | 3
 * 754974721 | 45 | 24 | 11
 * 998244353 | 119 | 23 | 3
 * 1004535809 | 479 | 21 | 3
 * 2013265921 | 15 | 27 | 31
 * 4179340454199820289 | 29 | 57 | 3
 * </pre>
 */
public final class Convolution {
    private static final int FIRST = 998244353;
    private static final int SECOND = 469762049;
    private static final int THIRD = 754974721;

    private Convolution() {}

    /**
     * Element k is the sum of a[i] * b[k - i] modulo 998244353; empty if either array is.
     *
     * <p>Range: up to 2^23 terms in the result; values from 0 to 998244352. Cost: O(n log n).
     *
     * <pre>Convolution.of(new int[] {1, 2}, new int[] {3, 4, 5}) == [3, 10, 13, 10]</pre>
     */
    public static int[] of(int[] a, int[] b) {
        return hasTerms(a, b, FIRST) ? new Ntt(FIRST, 3).convolve(a, b) : new int[0];
    }

    /**
     * The same for any modulus, prime or not.
     *
     * <p>Range: up to 2^23 terms in the result; a modulus from 1 to 2^31 - 1, and values below it. Cost: O(n log n).
     *
     * <pre>Convolution.of(new int[] {1, 2}, new int[] {3, 4, 5}, 6) == [3, 4, 1, 4]</pre>
     */
    public static int[] of(int[] a, int[] b, int modulus) {
        Bounds.require("modulus", modulus, 1, Integer.MAX_VALUE);
        if (!hasTerms(a, b, modulus)) {
            return new int[0];
        }
        int[] result = new Ntt(FIRST, 3).convolve(a, b);
        if (modulus == FIRST) {
            return result;
        }
        int[] second = new Ntt(SECOND, 3).convolve(a, b);
        int[] third = new Ntt(THIRD, 11).convolve(a, b);
        long both = (long) FIRST * SECOND;
        long overFirst = Gcd.inverse(FIRST % SECOND, SECOND);
        long overBoth = Gcd.inverse(both % THIRD, THIRD);
        for (int i = 0; i < result.length; i++) {
            // The exact coefficient is low + both * high.
            long low = result[i] + (second[i] + 3L * SECOND - result[i]) * overFirst % SECOND * FIRST;
            long high = (third[i] + THIRD - low % THIRD) * overBoth % THIRD;
            result[i] = (int) ((low + both % modulus * high) % modulus);
        }
        return result;
    }

    private static boolean hasTerms(int[] a, int[] b, int modulus) {
        Bounds.require("the length of the result", (long) a.length + b.length - 1, -1, 1 << 23);
        for (int[] values : new int[][] {a, b}) {
            for (int value : values) {
                Bounds.require("a coefficient", value, 0, modulus - 1);
            }
        }
        return a.length > 0 && b.length > 0;
    }
}
