package cp.primes;

import cp.math.Bounds;

/**
 * Even numbers as sums of two primes, and numbers from 8 on as sums of four.
 *
 * <p>Range: up to 4 * 10^18, as far as Goldbach's conjecture has been checked; with a PrimeTable, up to its limit.
 *
 * <p>Cost: the smaller prime of a pair is always below 10,000. Under 1 MB.
 *
 * <p>Tested: on all small numbers against a naive search.
 */
public final class Goldbach {
    private static final long CHECKED_UP_TO = 4000000000000000000L;

    private Goldbach() {}

    /** The pair with the least first prime. */
    public static long[] pair(long even) {
        requireEven(even, CHECKED_UP_TO);
        long prime = 2;
        while (!Primality.isPrime(even - prime)) {
            prime = Primality.nextPrime(prime);
        }
        return new long[] {prime, even - prime};
    }

    /** The number of pairs p + q with p at most q. */
    public static int countPairs(int even, PrimeTable table) {
        requireEven(even, table.limit());
        int pairs = 0;
        for (int p = 2; p <= even / 2; p++) {
            pairs += table.isPrime(p) && table.isPrime(even - p) ? 1 : 0;
        }
        return pairs;
    }

    /** 2 and 2, or 2 and 3, leave an even number. */
    public static long[] fourPrimes(long n) {
        Bounds.require("n", n, 8, CHECKED_UP_TO);
        long[] rest = pair(n - 4 - n % 2);
        return new long[] {2, 2 + n % 2, rest[0], rest[1]};
    }

    public static int[] fourPrimes(int n, PrimeTable table) {
        Bounds.require("n", n, 8, table.limit());
        int even = n - 4 - n % 2;
        int prime = even == 4 ? 2 : 3;
        while (!table.isPrime(prime) || !table.isPrime(even - prime)) {
            prime += 2;
        }
        return new int[] {2, 2 + n % 2, prime, even - prime};
    }

    private static void requireEven(long even, long limit) {
        if (even < 4 || even > limit || even % 2 != 0) {
            throw new IllegalArgumentException("the number must be even and in [4, " + limit + "], but is " + even);
        }
    }
}
