package cp.modular;

import cp.divisors.PrimePowers;
import cp.math.Bounds;

/**
 * A power whose exponent is written in millions of digits. From the exponent phi(modulus) on, powers repeat with that
 * period, even where base and modulus share a factor. Reducing by phi alone is wrong there: 2^(10^20) is 0 modulo 4,
 * not 1.
 *
 * <p>Range: any base; moduli from 1 to 2^63 - 1.
 *
 * <p>Cost: O(digits), and factoring the modulus.
 *
 * <p>Source: Euler's theorem, extended.
 *
 * <p>Tested: against BigInteger, with shared factors and leading zeros.
 *
 * <p>Topic: Congruences.
 */
public final class HugePower {
    private static final int CHUNK_DIGITS = 18;
    private static final long CHUNK = 1000000000000000000L;

    private HugePower() {}

    /**
     * base^exponent modulo the modulus, with 0^0 = 1.
     *
     * <p>Range: an exponent of one or more decimal digits; a modulus from 1 to 2^63 - 1. Cost: O(digits), and factoring
     * the modulus.
     *
     * <pre>HugePower.of(2, "100000000000000000000", 1000) == 376</pre>
     */
    public static long of(long base, CharSequence exponent, long modulus) {
        Bounds.require("modulus", modulus, 1, Long.MAX_VALUE);
        Bounds.require("the number of digits", exponent.length(), 1, Integer.MAX_VALUE);
        long period = new PrimePowers(modulus).totient();
        long rest = 0;
        long chunk = 0;
        boolean large = false;
        for (int i = 0; i < exponent.length(); i++) {
            char digit = exponent.charAt(i);
            if (digit < '0' || digit > '9') {
                throw new IllegalArgumentException("the exponent must be decimal digits, but has '" + digit + "'");
            }
            chunk = chunk * 10 + digit - '0';
            int left = exponent.length() - 1 - i;
            if (left % CHUNK_DIGITS == 0) {
                large |= chunk >= (left > 0 ? 1 : period);
                rest = Residues.add(Residues.multiply(rest, CHUNK % period, period), chunk % period, period);
                chunk = 0;
            }
        }
        long power = Residues.power(base, rest, modulus);
        return large ? Residues.multiply(power, Residues.power(base, period, modulus), modulus) : power;
    }
}
