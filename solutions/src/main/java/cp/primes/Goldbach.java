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
 *
 * <p>Topic: Primality.
 *
 * <p>Paste only: it needs Primality and PrimeTable.
 */
public final class Goldbach {
    private static final long CHECKED_UP_TO = 4000000000000000000L;

    private Goldbach() {}

    /**
     * The two primes with that sum whose first is least.
     *
     * <p>Range: even numbers from 4 to 4 * 10^18. Cost: a primality test or two for each number up to the first prime.
     *
     * <pre>Goldbach.pair(98) == [19, 79]</pre>
     */
    public static long[] pair(long even) {
        requireEven(even, CHECKED_UP_TO);
        long prime = 2;
        while (!Primality.isPrime(even - prime)) {
            prime = Primality.nextPrime(prime);
        }
        return new long[] {prime, even - prime};
    }

    /**
     * The number of pairs p + q with p at most q.
     *
     * <p>Range: even numbers from 4 to the table's limit. Cost: O(even).
     *
     * <pre>Goldbach.countPairs(100, PrimeTable.upTo(100)) == 6</pre>
     */
    public static int countPairs(int even, PrimeTable table) {
        requireEven(even, table.limit());
        int pairs = 0;
        for (int p = 2; p <= even / 2; p++) {
            pairs += table.isPrime(p) && table.isPrime(even - p) ? 1 : 0;
        }
        return pairs;
    }

    /**
     * Four primes with the sum n: 2 and 2, or 2 and 3, leave an even number.
     *
     * <p>Range: 8 to 4 * 10^18. Cost: that of pair.
     *
     * <pre>Goldbach.fourPrimes(24) == [2, 2, 3, 17]</pre>
     */
    public static long[] fourPrimes(long n) {
        Bounds.require("n", n, 8, CHECKED_UP_TO);
        long[] rest = pair(n - 4 - n % 2);
        return new long[] {2, 2 + n % 2, rest[0], rest[1]};
    }

    /**
     * The same by look-ups, for many questions.
     *
     * <p>Range: 8 to the table's limit. Cost: a few dozen look-ups.
     *
     * <pre>Goldbach.fourPrimes(24, PrimeTable.upTo(24)) == [2, 2, 3, 17]</pre>
     */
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
