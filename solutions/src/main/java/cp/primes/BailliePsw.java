package cp.primes;

import cp.math.Montgomery;

/**
 * A strong test to base 2 and an extra strong Lucas test; no composite below 2^64 passes both. They share one loop,
 * because the multiplier can work on their three independent products in little more than the time of one. The Lucas
 * parameter is Baillie's: the least P from 3 on for which P^2 - 4 has the Jacobi symbol -1.
 */
final class BailliePsw {
    /** Below this modulus, a residue may grow to twice its size and need no correction. */
    private static final long ROOMY_BELOW = 1L << 61;

    /** For P up to 6 the symbol depends only on n modulo 840, so a table spares 15 in 16 numbers the search. */
    private static final int LAST_TABLED = 6;

    private static final int PERIOD = 840;

    /** Filled as numbers come, with 0 for unknown. Threads that race write the same values. */
    private static final byte[] PARAMETERS = new byte[PERIOD];

    private BailliePsw() {}

    /** For n above 2^31 with no factor up to 7. */
    static boolean isPrime(long n) {
        int p = PARAMETERS[(int) (n % PERIOD)];
        if (p == 0 && (p = findParameter(n)) == 0) {
            return false;
        }
        long one = normalize(-2 * (Long.MIN_VALUE % n) - n, n);
        // A double gets the quotient within one, and the remainder is right although both products wrap.
        long parameter = normalize(one * p - n * (long) ((double) one * p / (double) n + 0.5), n);
        return passesBoth(n, Montgomery.inverseOf(n), one, parameter);
    }

    /** 0 if the search shows n to be composite. */
    private static int findParameter(long n) {
        // A square has no parameter at all.
        long root = (long) Math.sqrt((double) n);
        int p = 2;
        int symbol = root * root == n ? 0 : 1;
        while (symbol > 0) {
            p++;
            symbol = jacobi(p * p - 4, n);
        }
        if (symbol < 0 && p <= LAST_TABLED) {
            PARAMETERS[(int) (n % PERIOD)] = (byte) p;
        }
        return symbol < 0 ? p : 0;
    }

    private static boolean passesBoth(long n, long inverse, long one, long parameter) {
        long exponent = (n - 1) >>> Long.numberOfTrailingZeros(n - 1);
        long index = (n + 1) >>> Long.numberOfTrailingZeros(n + 1);
        int unused = Long.numberOfLeadingZeros(exponent | index);
        // Each step reads the sign bits of these two.
        long doublings = exponent << unused;
        long swaps = (index ^ (index >>> 1)) << unused;
        long two = normalize(one - n + one, n);
        long power = one;
        // V(k) and V(k + 1), the one with the even index first.
        long even = two;
        long odd = parameter;
        for (int step = unused; step < 64; step++) {
            // The JIT makes a conditional move of this.
            long halved = swaps < 0 ? odd : even;
            long addend = power;
            if (n < ROOMY_BELOW) {
                odd = Montgomery.multiply(even, odd, n, inverse) - parameter;
                even = Montgomery.multiply(halved, halved, n, inverse) - two;
            } else {
                odd = normalize(Montgomery.multiply(even, odd, n, inverse), n) - parameter;
                even = normalize(Montgomery.multiply(halved, halved, n, inverse), n) - two;
                // The same residue with the other sign, so that the sum fits a long.
                addend -= (n ^ (power >> 63)) - (power >> 63);
            }
            power = Montgomery.multiply(power, power + (addend & (doublings >> 63)), n, inverse);
            swaps <<= 1;
            doublings <<= 1;
        }
        return finishPower(n, inverse, one, power) && finishLucas(n, inverse, two, parameter, odd, even);
    }

    /** Squares once for each further 2 in n - 1. */
    private static boolean finishPower(long n, long inverse, long one, long power) {
        int passed = isZero(normalize(power, n) - one) | isZero(normalize(power, n) - n + one);
        for (int twos = Long.numberOfTrailingZeros(n - 1); twos > 1; twos--) {
            power = Montgomery.multiply(power, power, n, inverse);
            passed |= isZero(normalize(power, n) - n + one);
        }
        return passed != 0;
    }

    /** Doubles the index once for each further 2 in n + 1. Both terms come in (-2n, n). */
    private static boolean finishLucas(long n, long inverse, long two, long parameter, long term, long next) {
        term = normalize(normalize(term, n), n);
        next = normalize(normalize(next, n), n);
        int passed = isZero((term - two) | (next - parameter)) | isZero((term - n + two) | (next - n + parameter));
        for (int twos = Long.numberOfTrailingZeros(n + 1); twos > 1; twos--) {
            passed |= isZero(term);
            term = normalize(normalize(Montgomery.multiply(term, term, n, inverse), n) - two, n);
        }
        return passed != 0;
    }

    /** 1 or 0, without a branch, which could not be predicted. */
    private static int isZero(long value) {
        return (int) ((~value & (value - 1)) >>> 63);
    }

    private static long normalize(long residue, long n) {
        return residue + (n & (residue >> 63));
    }

    private static int jacobi(int top, long bottom) {
        int sign = 1;
        while (top != 0) {
            int twos = Integer.numberOfTrailingZeros(top);
            top >>= twos;
            boolean flippedByTwos = (twos & 1) == 1 && ((bottom & 7) == 3 || (bottom & 7) == 5);
            if (flippedByTwos != ((top & bottom & 3) == 3)) {
                sign = -sign;
            }
            int rest = (int) (bottom % top);
            bottom = top;
            top = rest;
        }
        return bottom == 1 ? sign : 0;
    }
}
