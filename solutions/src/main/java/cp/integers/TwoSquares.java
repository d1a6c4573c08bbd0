package cp.integers;

import cp.divisors.PrimePowers;
import cp.math.Bounds;
import cp.math.Roots;
import cp.modular.ModularSqrt;

/**
 * The ways to write n as a sum of two squares, which are the Gaussian integers of norm n. A prime 4k + 3 must divide n
 * an even number of times. A prime 4k + 1 splits into a + bi and a - bi, and each of its occurrences may take either.
 *
 * <p>Range: 0 to 2^63 - 1.
 *
 * <p>Cost: factoring n, and O(1) a pair.
 *
 * <p>Source: Fermat and Gauss; Hermite and Serret, for a prime.
 *
 * <p>Tested: on all small n against a search, and on large ones against Jacobi's count.
 *
 * <p>Topic: Divisors.
 */
public final class TwoSquares {
    private TwoSquares() {}

    /**
     * Every ordered pair a, b from 0 with a^2 + b^2 = n, in no set order.
     *
     * <p>Range: 0 to 2^63 - 1. Cost: factoring n, and O(1) a pair.
     *
     * <pre>
     * TwoSquares.all(5) == [[2, 1], [1, 2]]
     * TwoSquares.all(25).length == 4
     * TwoSquares.all(21) == []
     * </pre>
     */
    public static long[][] all(long n) {
        Bounds.require("n", n, 0, Long.MAX_VALUE);
        if (n == 0) {
            return new long[][] {{0, 0}};
        }
        PrimePowers factors = new PrimePowers(n);
        long[][] pairs = {{1, 0}};
        for (int i = 0; i < factors.count(); i++) {
            long[][] choices = ofPrimePower(factors.prime(i), factors.exponent(i), factors.power(i));
            long[][] products = new long[pairs.length * choices.length][];
            for (int j = 0; j < choices.length; j++) {
                multiplyAll(pairs, choices[j], products, j * pairs.length);
            }
            pairs = products;
        }
        long root = Roots.sqrt(n);
        if (root * root != n) {
            return pairs;
        }
        // Of the two pairs on the axes, the products hold only the first.
        long[][] more = new long[pairs.length + 1][];
        System.arraycopy(pairs, 0, more, 0, pairs.length);
        more[pairs.length] = new long[] {0, root};
        return more;
    }

    private static long[][] ofPrimePower(long prime, int exponent, long power) {
        if (prime % 4 != 1) {
            long root = Roots.sqrt(exponent % 2 == 0 ? power : power / 2);
            return exponent % 2 == 0
                    ? new long[][] {{root, 0}}
                    : prime == 2 ? new long[][] {{root, root}} : new long[0][];
        }
        long[] factor = split(prime);
        long[][] powers = new long[exponent + 1][];
        for (int i = 0; i <= exponent; i++) {
            powers[i] = i == 0 ? new long[] {1, 0} : multiply(powers[i - 1], factor[0], factor[1]);
        }
        long[][] choices = new long[exponent + 1][];
        for (int i = 0; i <= exponent; i++) {
            choices[i] = multiply(powers[exponent - i], powers[i][0], -powers[i][1]);
        }
        return choices;
    }

    /** Euclid's algorithm on the prime and a root of -1 passes a and b, as its first remainders below sqrt p. */
    private static long[] split(long prime) {
        long limit = Roots.sqrt(prime);
        long a = prime;
        long b = ModularSqrt.of(-1, prime);
        while (a > limit) {
            long rest = a % b;
            a = b;
            b = rest;
        }
        return new long[] {a, b};
    }

    private static void multiplyAll(long[][] pairs, long[] factor, long[][] products, int from) {
        for (int i = 0; i < pairs.length; i++) {
            products[from + i] = multiply(pairs[i], factor[0], factor[1]);
        }
    }

    /** The product, turned by right angles until its real part is positive and its imaginary part is not negative. */
    private static long[] multiply(long[] pair, long real, long imaginary) {
        long a = pair[0] * real - pair[1] * imaginary;
        long b = pair[0] * imaginary + pair[1] * real;
        boolean swap = a == 0 || (b != 0 && (a ^ b) < 0);
        return new long[] {Math.abs(swap ? b : a), Math.abs(swap ? a : b)};
    }
}
