package cp.math;

/**
 * Arithmetic modulo an odd number without division. A residue x is held as x * 2^64, anywhere in (-modulus, modulus),
 * which spares each product its final correction.
 *
 * <p>Range: odd moduli from 3 to 2^63 - 1.
 *
 * <p>Cost: three multiplications a product.
 *
 * <p>Tested: against BigInteger, up to the ends of the range.
 */
public final class Montgomery {
    public final long modulus;

    /** The form of 1, in [0, modulus). */
    public final long one;

    /** modulus * inverse = 1 modulo 2^64. */
    public final long inverse;

    public Montgomery(long modulus) {
        if (modulus < 3 || (modulus & 1) == 0) {
            throw new IllegalArgumentException("the modulus must be odd and in [3, 2^63), but is " + modulus);
        }
        this.modulus = modulus;
        // Newton's iteration doubles the correct bits, from 5.
        long guess = (3 * modulus) ^ 2;
        for (int bits = 5; bits < 64; bits *= 2) {
            guess *= 2 - modulus * guess;
        }
        inverse = guess;
        long half = Long.MAX_VALUE % modulus + 1;
        one = add(half, half);
    }

    /** For hot loops that keep the modulus and its inverse in local variables. */
    public static long multiply(long a, long b, long modulus, long inverse) {
        return HighMultiply.of(a, b) - HighMultiply.of(a * b * inverse, modulus);
    }

    public long multiply(long a, long b) {
        return multiply(a, b, modulus, inverse);
    }

    /** The same residue in [0, modulus), where forms can be compared. */
    public long normalize(long a) {
        return a + (modulus & (a >> 63));
    }

    public long add(long a, long b) {
        return normalize(normalize(a) - modulus + normalize(b));
    }

    /** The form of any long. */
    public long toForm(long value) {
        long shift = add(one, one);
        for (int bits = 1; bits < 64; bits *= 2) {
            shift = multiply(shift, shift);
        }
        return multiply(value % modulus, shift);
    }

    /** The value of a form, in [0, modulus). */
    public long fromForm(long a) {
        return normalize(multiply(a, 1));
    }

    public long power(long base, long exponent) {
        Bounds.require("exponent", exponent, 0, Long.MAX_VALUE);
        long result = one;
        for (; exponent > 0; exponent >>= 1) {
            if ((exponent & 1) == 1) {
                result = multiply(result, base);
            }
            base = multiply(base, base);
        }
        return result;
    }
}
