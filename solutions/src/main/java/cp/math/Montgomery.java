package cp.math;

/**
 * Arithmetic modulo an odd number without division. A residue x is held as x * 2^64, anywhere in (-modulus, modulus),
 * which spares each product its final correction.
 *
 * <p>Range: odd moduli from 3 to 2^63 - 1.
 *
 * <p>Cost: three multiplications a product. Under 1 MB.
 *
 * <p>Source: Peter Montgomery.
 *
 * <p>Tested: against BigInteger, up to the ends of the range.
 *
 * <p>Topic: Arithmetic.
 */
public final class Montgomery {
    private static final long LOW = 0xFFFFFFFFL;

    public final long modulus;

    /** The form of 1, in [0, modulus). */
    public final long one;

    /** modulus * inverse = 1 modulo 2^64. */
    public final long inverse;

    /**
     * Prepares a modulus.
     *
     * <p>Range: odd, from 3 to 2^63 - 1. Cost: one division.
     *
     * <pre>new Montgomery(101).modulus == 101</pre>
     */
    public Montgomery(long modulus) {
        if (modulus < 3 || (modulus & 1) == 0) {
            throw new IllegalArgumentException("the modulus must be odd and in [3, 2^63), but is " + modulus);
        }
        this.modulus = modulus;
        inverse = inverseOf(modulus);
        long half = Long.MAX_VALUE % modulus + 1;
        one = add(half, half);
    }

    /**
     * The inverse of an odd number modulo 2^64.
     *
     * <p>Range: every odd long. Cost: O(1).
     *
     * <pre>Montgomery.inverseOf(7) * 7 == 1</pre>
     */
    public static long inverseOf(long odd) {
        // The guess is right in 5 bits, and each step doubles that.
        long guess = (3 * odd) ^ 2;
        long error = 1 - odd * guess;
        guess *= 1 + error;
        error *= error;
        guess *= 1 + error;
        error *= error;
        return guess * (1 + error) * (1 + error * error);
    }

    /**
     * The product of two forms, for hot loops that keep the modulus and its inverse in local variables.
     *
     * <p>Range: forms; the modulus and the inverse of one Montgomery. Cost: three multiplications.
     *
     * <pre>
     * Montgomery field = new Montgomery(101);
     * long seven = field.toForm(7);
     * field.fromForm(Montgomery.multiply(seven, seven, field.modulus, field.inverse)) == 49
     * </pre>
     */
    public static long multiply(long a, long b, long modulus, long inverse) {
        long quotient = a * inverse * b;
        if (HighMultiply.IS_ONE_INSTRUCTION) {
            return HighMultiply.of(a, b) - HighMultiply.of(quotient, modulus);
        }
        // The same by halves, and with no call, which the first compiler would not inline. The difference is a whole
        // number, so rounding makes up for the two bits that each term gives up to keep the sum within a long.
        long middle = (((a >> 32) * (b & LOW)) >> 2)
                + (((a & LOW) * (b >> 32)) >> 2)
                + (((a & LOW) * (b & LOW)) >>> 34)
                - (((quotient >> 32) * (modulus & LOW)) >> 2)
                - (((quotient & LOW) * (modulus >> 32)) >> 2)
                - (((quotient & LOW) * (modulus & LOW)) >>> 34);
        return (a >> 32) * (b >> 32) - (quotient >> 32) * (modulus >> 32) + ((middle + (1 << 29)) >> 30);
    }

    /**
     * The product of two forms.
     *
     * <p>Range: forms. Cost: three multiplications.
     *
     * <pre>
     * Montgomery field = new Montgomery(101);
     * field.fromForm(field.multiply(field.toForm(20), field.toForm(6))) == 19
     * </pre>
     */
    public long multiply(long a, long b) {
        return multiply(a, b, modulus, inverse);
    }

    /**
     * The same residue in [0, modulus), where forms can be compared.
     *
     * <p>Range: a form. Cost: O(1).
     *
     * <pre>new Montgomery(101).normalize(-1) == 100</pre>
     */
    public long normalize(long a) {
        return a + (modulus & (a >> 63));
    }

    /**
     * The sum of two forms, in [0, modulus).
     *
     * <p>Range: forms. Cost: O(1).
     *
     * <pre>
     * Montgomery field = new Montgomery(101);
     * field.fromForm(field.add(field.one, field.one)) == 2
     * </pre>
     */
    public long add(long a, long b) {
        return normalize(normalize(a) - modulus + normalize(b));
    }

    /**
     * The form of any long.
     *
     * <p>Range: every long. Cost: a division and seven products.
     *
     * <pre>
     * Montgomery field = new Montgomery(101);
     * field.fromForm(field.toForm(-1)) == 100
     * </pre>
     */
    public long toForm(long value) {
        long shift = add(one, one);
        for (int bits = 1; bits < 64; bits *= 2) {
            shift = multiply(shift, shift);
        }
        return multiply(value % modulus, shift);
    }

    /**
     * The value of a form, in [0, modulus).
     *
     * <p>Range: a form. Cost: one product.
     *
     * <pre>
     * Montgomery field = new Montgomery(101);
     * field.fromForm(field.one) == 1
     * </pre>
     */
    public long fromForm(long a) {
        return normalize(multiply(a, 1));
    }

    /**
     * The form of a power.
     *
     * <p>Range: a form, and a plain exponent from 0. Cost: O(log exponent) products.
     *
     * <pre>
     * Montgomery field = new Montgomery(101);
     * field.fromForm(field.power(field.toForm(2), 10)) == 14
     * </pre>
     */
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
