package cp.primes;

import cp.math.Bounds;

/**
 * The fastest exact primality test here, and the next and previous prime.
 *
 * <p>Range: every long; false below 2.
 *
 * <p>Cost: under a microsecond: small divisors, then Miller-Rabin for an int and Baillie-PSW beyond.
 *
 * <p>Tested: on all small numbers, on the published pseudoprimes, and against BigInteger up to 2^63 - 1.
 */
public final class Primality {
    private static final long LARGEST_PRIME = Long.MAX_VALUE - 24;

    private Primality() {}

    public static boolean isPrime(long n) {
        if (n <= Integer.MAX_VALUE) {
            return n >= 2 && MillerRabin.isPrime32((int) n);
        }
        int rest = (int) (n % (3 * 5 * 7 * 11 * 13 * 17 * 19 * 23));
        boolean divisible = (n & 1) == 0
                || rest % 3 == 0
                || rest % 5 == 0
                || rest % 7 == 0
                || rest % 11 == 0
                || rest % 13 == 0
                || rest % 17 == 0
                || rest % 19 == 0
                || rest % 23 == 0;
        return !divisible && BailliePsw.isPrime(n);
    }

    /** The least prime above n. */
    public static long nextPrime(long n) {
        Bounds.require("n", n, Long.MIN_VALUE, LARGEST_PRIME - 1);
        long candidate = Math.max(n + 1, 2);
        while (!isPrime(candidate)) {
            candidate++;
        }
        return candidate;
    }

    /** The greatest prime below n. */
    public static long previousPrime(long n) {
        Bounds.require("n", n, 3, Long.MAX_VALUE);
        long candidate = n - 1;
        while (!isPrime(candidate)) {
            candidate--;
        }
        return candidate;
    }
}
