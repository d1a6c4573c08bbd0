package cp.primes;

import cp.math.Bounds;

/**
 * The primes up to a limit, with O(1) tests and range counts, and the k-th prime.
 *
 * <p>Range: limits from 0 to 2^31 - 1.
 *
 * <p>Cost: O(n log log n) to build, in n / 20 bytes: 110 MB at 2^31, and 420 MB more for the array of primes.
 *
 * <p>Tested: on all small limits against trial division, and on published counts and primes.
 *
 * <p>Topic: Sieves.
 *
 * <p>Paste only: type Eratosthenes instead.
 */
public final class PrimeTable {
    /** Its counts include 2, 3 and 5, so they are right from 5 on. */
    final Ranks ranks;

    private final int limit;

    private PrimeTable(int limit) {
        this.limit = limit;
        ranks = new Ranks(limit / 240 + 1);
        ranks.before[0] = 3;
        for (WheelSieve sieve = WheelSieve.upTo(limit); sieve.next(); ) {
            int word = (int) (sieve.start / 240);
            ranks.load(sieve.buffer, sieve.at, word, Math.min(ranks.words.length, word + sieve.block / 2));
        }
    }

    /**
     * Sieves up to the limit.
     *
     * <p>Range: 0 to 2^31 - 1. Cost: O(n log log n) time and n / 20 bytes.
     *
     * <pre>PrimeTable.upTo(100).isPrime(97) == true</pre>
     */
    public static PrimeTable upTo(int limit) {
        Bounds.require("limit", limit, 0, Integer.MAX_VALUE);
        return new PrimeTable(limit);
    }

    /**
     * The last number that the table knows.
     *
     * <p>Range: any table. Cost: O(1).
     *
     * <pre>PrimeTable.upTo(100).limit() == 100</pre>
     */
    public int limit() {
        return limit;
    }

    /**
     * Whether n is prime; false below 2.
     *
     * <p>Range: up to the limit. Cost: O(1).
     *
     * <pre>PrimeTable.upTo(100).isPrime(91) == false</pre>
     */
    public boolean isPrime(int n) {
        Bounds.require("n", n, Integer.MIN_VALUE, limit);
        if (n < 7) {
            return n == 2 || n == 3 || n == 5;
        }
        return (ranks.words[n / 240] & Wheel.BIT[n % 240]) != 0;
    }

    /**
     * The number of primes up to n.
     *
     * <p>Range: up to the limit. Cost: O(1).
     *
     * <pre>PrimeTable.upTo(100).countUpTo(10) == 4</pre>
     */
    public int countUpTo(int n) {
        Bounds.require("n", n, Integer.MIN_VALUE, limit);
        return n < 5 ? (n < 2 ? 0 : n < 3 ? 1 : 2) : ranks.upTo(n);
    }

    /**
     * The number of primes from low to high; both ends are included.
     *
     * <p>Range: up to the limit. Cost: O(1).
     *
     * <pre>PrimeTable.upTo(100).countBetween(11, 31) == 7</pre>
     */
    public int countBetween(int low, int high) {
        return low > high ? 0 : countUpTo(high) - countUpTo(Math.max(low, 1) - 1);
    }

    /**
     * The k-th prime, in O(log n); the first is 2. For very many, index {@link #primes}.
     *
     * <p>Range: 1 to the number of primes in the table. Cost: O(log n).
     *
     * <pre>PrimeTable.upTo(100).nth(5) == 11</pre>
     */
    public int nth(int k) {
        Bounds.require("k", k, 1, countUpTo(limit));
        if (k <= 3) {
            return k == 3 ? 5 : k + 1;
        }
        int word = 0;
        for (int step = Integer.highestOneBit(ranks.words.length); step > 0; step >>= 1) {
            word += word + step < ranks.words.length && ranks.before[word + step] < k ? step : 0;
        }
        long bits = ranks.words[word];
        for (int skipped = ranks.before[word] + 1; skipped < k; skipped++) {
            bits &= bits - 1;
        }
        return 240 * word + Wheel.VALUES[Long.numberOfTrailingZeros(bits)];
    }

    /**
     * All its primes, ascending.
     *
     * <p>Range: any table. Cost: O(n) time and 4 bytes a prime.
     *
     * <pre>PrimeTable.upTo(10).primes() == [2, 3, 5, 7]</pre>
     */
    public int[] primes() {
        int[] primes = new int[countUpTo(limit)];
        System.arraycopy(new int[] {2, 3, 5}, 0, primes, 0, Math.min(3, primes.length));
        for (int word = 0; word < ranks.words.length; word += Ranks.RUN) {
            listRun(word, primes);
        }
        return primes;
    }

    // A loop's body is a method of its own, because the JIT compiles a method far sooner than a running loop.
    private void listRun(int from, int[] primes) {
        for (int word = from; word < Math.min(ranks.words.length, from + Ranks.RUN); word++) {
            list(ranks.words[word], 240 * word, primes, ranks.before[word]);
        }
    }

    private static void list(long bits, int first, int[] primes, int at) {
        for (; bits != 0; bits &= bits - 1) {
            primes[at++] = first + Wheel.VALUES[Long.numberOfTrailingZeros(bits) & 63];
        }
    }
}
