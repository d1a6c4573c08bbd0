package cp.primes;

import cp.math.Bounds;

/**
 * The primes up to a limit, for very many look-ups of the k-th. Fresh memory costs more than the sieve, so only the
 * lowest 16 bits of each are kept, and for each group of 1024 primes a floor less than 2^16 below them all.
 *
 * <p>Range: limits from 0 to 2^31 - 1.
 *
 * <p>Cost: O(n log log n) to build and O(1) to ask; two bytes a prime: 12 MB at 10^8, and 210 MB at 2^31.
 *
 * <p>Tested: on all small limits against trial division, and on published primes.
 *
 * <p>Topic: Sieves.
 *
 * <p>Paste only: type Eratosthenes instead.
 */
public final class PrimeList {
    private static final int GROUP_BITS = 10;

    /** So many ints of the sieve hold fewer primes than a group. */
    private static final int RUN = 32;

    /** By Dusart there are fewer than n / (ln n - 1.1) primes up to an n this large. */
    private static final int BOUND_HOLDS_FROM = 60184;

    private final char[] lowBits;
    private final int[] floors;
    private int size;

    private PrimeList(int limit) {
        int most = Math.max(limit, BOUND_HOLDS_FROM);
        lowBits = new char[(int) (most / (Math.log(most) - 1.1))];
        floors = new int[(lowBits.length >> GROUP_BITS) + 2];
        for (char prime : new char[] {2, 3, 5}) {
            lowBits[size] = prime;
            size += prime <= limit ? 1 : 0;
        }
        for (WheelSieve sieve = WheelSieve.upTo(limit); sieve.next(); ) {
            for (int i = 0; i < sieve.block; i += RUN) {
                addRun(sieve.buffer, sieve.at + i, Math.min(RUN, sieve.block - i), (int) sieve.start + 120 * i);
            }
        }
    }

    /**
     * Lists the primes up to the limit.
     *
     * <p>Range: 0 to 2^31 - 1. Cost: O(n log log n).
     *
     * <pre>PrimeList.upTo(100).nth(25) == 97</pre>
     */
    public static PrimeList upTo(int limit) {
        Bounds.require("limit", limit, 0, Integer.MAX_VALUE);
        return new PrimeList(limit);
    }

    /**
     * The number of primes listed.
     *
     * <p>Range: any list. Cost: O(1).
     *
     * <pre>PrimeList.upTo(100).size() == 25</pre>
     */
    public int size() {
        return size;
    }

    /**
     * The k-th prime; the first is 2.
     *
     * <p>Range: 1 to size(). Cost: O(1).
     *
     * <pre>PrimeList.upTo(100).nth(5) == 11</pre>
     */
    public int nth(int k) {
        Bounds.require("k", k, 1, size);
        int floor = floors[(k - 1) >> GROUP_BITS];
        return floor + (char) (lowBits[k - 1] - floor);
    }

    private void addRun(int[] sieve, int from, int ints, int first) {
        floors[(size >> GROUP_BITS) + 1] = first;
        for (int i = 0; i < ints; i += 2) {
            size = addWord(Wheel.wordAt(sieve, from + i), first + 120 * i, size);
        }
    }

    private int addWord(long bits, int first, int at) {
        for (; bits != 0; bits &= bits - 1) {
            lowBits[at++] = (char) (first + Wheel.VALUES[Long.numberOfTrailingZeros(bits) & 63]);
        }
        return at;
    }
}
