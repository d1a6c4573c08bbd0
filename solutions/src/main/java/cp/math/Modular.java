package cp.math;

/**
 * Modular products and powers that do not overflow.
 *
 * <p>Range: moduli from 1 to 2^63 - 1, odd or even, with operands in [0, modulus); the floating-point quotient to
 * 2^57.
 *
 * <p>Cost: a product is O(1), or O(log n) by doubling; a power takes O(log exponent) products. Under 1 MB.
 *
 * <p>Tested: against BigInteger, up to the ends of the range.
 *
 * <p>Topic: Arithmetic.
 */
public final class Modular {
    private static final long LARGEST_SAFE_FACTOR = 3037000499L;
    private static final long LARGEST_FOR_DOUBLES = 1L << 57;

    private Modular() {}

    /**
     * a * b, by doubling and adding, so that nothing overflows.
     *
     * <p>Range: a modulus from 1 to 2^63 - 1; a and b from 0 below it. Cost: O(log b).
     *
     * <pre>Modular.multiplyByDoubling(Long.MAX_VALUE - 2, 3, Long.MAX_VALUE) == 9223372036854775801</pre>
     */
    public static long multiplyByDoubling(long a, long b, long modulus) {
        requireResidues(a, b, modulus);
        long product = 0;
        for (; b > 0; b >>= 1) {
            if ((b & 1) == 1) {
                product = add(product, a, modulus);
            }
            a = add(a, a, modulus);
        }
        return product;
    }

    /**
     * A double gets the quotient nearly right, and what is left over fits a long although both products wrap.
     *
     * <p>Range: a modulus from 1 to 2^57; a and b from 0 below it. Cost: O(1).
     *
     * <pre>Modular.multiplyByQuotient(10000000000L, 10000000000L, 99999999999L) == 1000000000</pre>
     */
    public static long multiplyByQuotient(long a, long b, long modulus) {
        Bounds.require("modulus", modulus, 1, LARGEST_FOR_DOUBLES);
        requireResidues(a, b, modulus);
        long rest = (a * b - ((long) ((double) a * b / modulus)) * modulus) % modulus;
        return rest < 0 ? rest + modulus : rest;
    }

    /**
     * a * b, by the cheapest way that is exact for the modulus. For many products with one odd modulus, see Montgomery.
     *
     * <p>Range: a modulus from 1 to 2^63 - 1; a and b from 0 below it. Cost: O(1) to 2^57, and O(log b) beyond.
     *
     * <pre>Modular.multiply(7, 8, 10) == 6</pre>
     */
    public static long multiply(long a, long b, long modulus) {
        if (modulus > LARGEST_SAFE_FACTOR) {
            return modulus <= LARGEST_FOR_DOUBLES
                    ? multiplyByQuotient(a, b, modulus)
                    : multiplyByDoubling(a, b, modulus);
        }
        requireResidues(a, b, modulus);
        return a * b % modulus;
    }

    /**
     * base^exponent, from 0 to modulus - 1; 0^0 is 1.
     *
     * <p>Range: any base; an exponent from 0; a modulus from 1 to 2^63 - 1. Cost: O(log exponent) products.
     *
     * <pre>Modular.power(2, 10, 1000) == 24</pre>
     */
    public static long power(long base, long exponent, long modulus) {
        Bounds.require("modulus", modulus, 1, Long.MAX_VALUE);
        Bounds.require("exponent", exponent, 0, Long.MAX_VALUE);
        boolean small = modulus <= LARGEST_SAFE_FACTOR;
        long square = base % modulus + (base % modulus < 0 ? modulus : 0);
        long result = 1 % modulus;
        for (; exponent > 0; exponent >>= 1) {
            // Multiplying by 1 costs less than a branch that cannot be predicted.
            long factor = 1 + ((square - 1) & -(exponent & 1));
            result = small ? result * factor % modulus : multiply(result, factor, modulus);
            square = small ? square * square % modulus : multiply(square, square, modulus);
        }
        return result;
    }

    private static long add(long a, long b, long modulus) {
        return a >= modulus - b ? a - (modulus - b) : a + b;
    }

    private static void requireResidues(long a, long b, long modulus) {
        Bounds.require("modulus", modulus, 1, Long.MAX_VALUE);
        Bounds.require("a", a, 0, modulus - 1);
        Bounds.require("b", b, 0, modulus - 1);
    }
}
