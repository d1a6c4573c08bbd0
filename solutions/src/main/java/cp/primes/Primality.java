package cp.primes;

import cp.math.Bounds;

/**
 * The fastest exact primality test here, and the next and previous prime.
 *
 * <p>Range: every long; false below 2.
 *
 * <p>Cost: under a microsecond: small divisors, then Miller-Rabin for an int and Baillie-PSW beyond. Under 1 MB.
 *
 * <p>Source: Baillie, Pomerance, Selfridge and Wagstaff.
 *
 * <p>Tested: on all small numbers, on the published pseudoprimes, and against BigInteger up to 2^63 - 1.
 *
 * <p>Topic: Primality.
 *
 * <p>Paste only: type MillerRabin instead.
 */
public final class Primality {
    private static final long LARGEST_PRIME = Long.MAX_VALUE - 24;

    private static final int TRIAL_BOUND = 110;
    private static final SmallPrimes SMALL = new SmallPrimes(TRIAL_BOUND);

    private Primality() {}

    /**
     * Whether n is prime.
     *
     * <p>Range: every long. Cost: under a microsecond.
     *
     * <pre>Primality.isPrime(1000000007) == true</pre>
     */
    public static boolean isPrime(long n) {
        if (n < 3 || (n & 1) == 0) {
            return n == 2;
        }
        int index = SMALL.firstDivisor(n, 0, SMALL.count);
        if (index < SMALL.count) {
            return n == SMALL.primes[index];
        }
        return n < TRIAL_BOUND * TRIAL_BOUND || passesTests(n);
    }

    /** For n above 121 with no factor up to 7. */
    static boolean passesTests(long n) {
        return n <= Integer.MAX_VALUE ? HashedBase.isPrime((int) n) : BailliePsw.isPrime(n);
    }

    /**
     * The least prime above n.
     *
     * <p>Range: below 2^63 - 25. Cost: about log n tests.
     *
     * <pre>Primality.nextPrime(1000000000) == 1000000007</pre>
     */
    public static long nextPrime(long n) {
        Bounds.require("n", n, Long.MIN_VALUE, LARGEST_PRIME - 1);
        long candidate = Math.max(n + 1, 2);
        while (!isPrime(candidate)) {
            candidate++;
        }
        return candidate;
    }

    /**
     * The greatest prime below n.
     *
     * <p>Range: from 3. Cost: about log n tests.
     *
     * <pre>Primality.previousPrime(100) == 97</pre>
     */
    public static long previousPrime(long n) {
        Bounds.require("n", n, 3, Long.MAX_VALUE);
        long candidate = n - 1;
        while (!isPrime(candidate)) {
            candidate--;
        }
        return candidate;
    }
}
