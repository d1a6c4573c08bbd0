package cp.binomials;

import cp.math.Bounds;
import cp.math.Gcd;

/**
 * Tables of factorials and their inverses, and from them binomial coefficients. One inverse is computed; the others
 * follow downwards, since 1 / (i - 1)! = i / i!.
 *
 * <p>Range: n to 10^8; an int modulus with no prime factor up to n.
 *
 * <p>Cost: O(n) time and 8n bytes to build; O(1) to ask.
 *
 * <p>Tested: against Pascal's triangle and BigInteger.
 *
 * <p>Topic: Binomials.
 */
public final class Factorials {
    private final long modulus;
    private final int[] factorials;
    private final int[] inverses;

    /**
     * The tables for 0 to the limit.
     *
     * <p>Range: a limit from 0 to 10^8, below every prime factor of the modulus. Cost: O(limit).
     *
     * <pre>new Factorials(100, 1000000007).binomial(100, 50) == 538992043</pre>
     */
    public Factorials(int limit, int modulus) {
        Bounds.require("modulus", modulus, 2, Integer.MAX_VALUE);
        Bounds.require("limit", limit, 0, Math.min(modulus - 1, 100000000));
        this.modulus = modulus;
        factorials = new int[limit + 1];
        inverses = new int[limit + 1];
        factorials[0] = 1;
        for (int i = 1; i <= limit; i++) {
            factorials[i] = (int) ((long) factorials[i - 1] * i % modulus);
        }
        inverses[limit] = (int) Gcd.inverse(factorials[limit], modulus);
        if (inverses[limit] == 0) {
            throw new IllegalArgumentException("the limit must be below every prime factor of " + modulus);
        }
        for (int i = limit; i > 0; i--) {
            inverses[i - 1] = (int) ((long) inverses[i] * i % modulus);
        }
    }

    /**
     * The product of 1 to n.
     *
     * <p>Range: 0 to the limit. Cost: O(1).
     *
     * <pre>new Factorials(10, 101).factorial(5) == 19</pre>
     */
    public long factorial(int n) {
        Bounds.require("n", n, 0, factorials.length - 1);
        return factorials[n];
    }

    /**
     * The inverse of n!.
     *
     * <p>Range: 0 to the limit. Cost: O(1).
     *
     * <pre>new Factorials(10, 101).inverseFactorial(5) == 16</pre>
     */
    public long inverseFactorial(int n) {
        Bounds.require("n", n, 0, inverses.length - 1);
        return inverses[n];
    }

    /**
     * The ways to put k of n things in a row; 0 unless k is from 0 to n.
     *
     * <p>Range: n from 0 to the limit; any k. Cost: O(1).
     *
     * <pre>new Factorials(10, 101).arrangements(5, 2) == 20</pre>
     */
    public long arrangements(int n, int k) {
        long all = factorial(n);
        return k < 0 || k > n ? 0 : all * inverses[n - k] % modulus;
    }

    /**
     * The ways to choose k of n things; 0 unless k is from 0 to n.
     *
     * <p>Range: n from 0 to the limit; any k. Cost: O(1).
     *
     * <pre>new Factorials(10, 101).binomial(5, 2) == 10</pre>
     */
    public long binomial(int n, int k) {
        long rows = arrangements(n, k);
        return rows == 0 ? 0 : rows * inverses[k] % modulus;
    }
}
