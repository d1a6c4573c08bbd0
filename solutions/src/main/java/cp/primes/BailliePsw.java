package cp.primes;

import cp.math.Montgomery;
import cp.math.Roots;

/**
 * A strong test to base 2 and an extra strong Lucas test; no composite below 2^64 passes both. They share one loop,
 * because the multiplier can work on their three independent products in little more than the time of one.
 */
final class BailliePsw {
    private BailliePsw() {}

    /** For odd n above 2^31. */
    static boolean isPrime(long n) {
        Montgomery field = new Montgomery(n);
        long two = field.add(field.one, field.one);
        long parameter = field.add(two, field.one);
        for (int p = 3; ; p++) {
            int symbol = jacobi(p * p - 4, n);
            if (symbol < 0) {
                return passesBoth(field, two, parameter);
            }
            // A square has no parameter at all.
            if (symbol == 0 || (p == 20 && Roots.sqrt(n) * Roots.sqrt(n) == n)) {
                return false;
            }
            parameter = field.add(parameter, field.one);
        }
    }

    private static boolean passesBoth(Montgomery field, long two, long parameter) {
        long n = field.modulus;
        long inverse = field.inverse;
        int powerTwos = Long.numberOfTrailingZeros(n - 1);
        int lucasTwos = Long.numberOfTrailingZeros(n + 1);
        long exponent = (n - 1) >>> powerTwos;
        long index = (n + 1) >>> lucasTwos;
        long swaps = index ^ (index >>> 1);
        long power = field.one;
        // V(k) and V(k + 1), the one with the even index first.
        long even = two;
        long odd = parameter;
        for (int bit = 63 - Long.numberOfLeadingZeros(exponent | index); bit >= 0; bit--) {
            long halved = even ^ ((even ^ odd) & -(swaps >>> bit & 1));
            odd = Montgomery.multiply(even, odd, n, inverse);
            even = Montgomery.multiply(halved, halved, n, inverse);
            power = Montgomery.multiply(power, power, n, inverse);
            odd += (n & (odd >> 63)) - parameter;
            even += (n & (even >> 63)) - two;
            power += n & (power >> 63);
            power += (power - n) & -(exponent >>> bit & 1);
        }
        return finishPower(field, field.normalize(power), powerTwos)
                && finishLucas(field, field.normalize(odd), field.normalize(even), two, parameter, lucasTwos);
    }

    private static boolean finishPower(Montgomery field, long power, int twos) {
        boolean passed = power == field.one;
        for (int i = 0; i < twos && !passed; i++) {
            passed = power == field.modulus - field.one;
            power = field.normalize(field.multiply(power, power));
        }
        return passed;
    }

    private static boolean finishLucas(Montgomery field, long term, long next, long two, long parameter, int twos) {
        long n = field.modulus;
        boolean passed = (term == two && next == parameter) || (term == n - two && next == n - parameter);
        for (int i = 1; i < twos && !passed; i++) {
            passed = term == 0;
            term = field.add(field.multiply(term, term), -two);
        }
        return passed;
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
