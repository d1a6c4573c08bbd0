package cp.primes;

import cp.math.Bounds;
import cp.math.Roots;

/**
 * The primes up to a limit, with O(1) tests and range counts, and the k-th prime.
 *
 * <p>Range: limits from 0 to 2^31 - 1.
 *
 * <p>Cost: O(n log log n) to build, in n / 20 bytes.
 *
 * <p>Tested: on all small limits against trial division, and on published counts and primes.
 */
public final class PrimeTable {
    private final int limit;
    private final long[] words;

    /** The number of primes below each word, 2, 3 and 5 included. */
    private final int[] before;

    private PrimeTable(int limit) {
        this.limit = limit;
        words = new long[limit / 240 + 1];
        int[] sieving =
                limit < 19 * 19 ? new int[0] : upTo((int) Roots.sqrt(limit)).primes();
        for (WheelSieve sieve = new WheelSieve(0, limit, sieving, new Presieve()); sieve.next(); ) {
            int at = (int) (sieve.start / 240);
            System.arraycopy(sieve.words, 0, words, at, Math.min(sieve.words.length, words.length - at));
        }
        before = new int[words.length + 1];
        before[0] = 3;
        for (int i = 0; i < words.length; i++) {
            count(i);
        }
    }

    public static PrimeTable upTo(int limit) {
        Bounds.require("limit", limit, 0, Integer.MAX_VALUE);
        return new PrimeTable(limit);
    }

    public int limit() {
        return limit;
    }

    /** False below 2. */
    public boolean isPrime(int n) {
        Bounds.require("n", n, Integer.MIN_VALUE, limit);
        if (n < 7) {
            return n == 2 || n == 3 || n == 5;
        }
        return (words[n / 240] & Wheel.BIT[n % 240]) != 0;
    }

    public int countUpTo(int n) {
        Bounds.require("n", n, Integer.MIN_VALUE, limit);
        return n < 5 ? (n < 2 ? 0 : n < 3 ? 1 : 2) : rank(n);
    }

    /** Both ends are included. */
    public int countBetween(int low, int high) {
        return low > high ? 0 : countUpTo(high) - countUpTo(Math.max(low, 1) - 1);
    }

    /** The k-th prime, in O(log n); the first is 2. For very many, index {@link #primes}. */
    public int nth(int k) {
        Bounds.require("k", k, 1, countUpTo(limit));
        if (k <= 3) {
            return k == 3 ? 5 : k + 1;
        }
        int word = 0;
        for (int step = Integer.highestOneBit(words.length); step > 0; step >>= 1) {
            word += word + step < words.length && before[word + step] < k ? step : 0;
        }
        long bits = words[word];
        for (int skipped = before[word] + 1; skipped < k; skipped++) {
            bits &= bits - 1;
        }
        return 240 * word + Wheel.valueOf(Long.numberOfTrailingZeros(bits));
    }

    public int[] primes() {
        int[] primes = new int[countUpTo(limit)];
        System.arraycopy(new int[] {2, 3, 5}, 0, primes, 0, Math.min(3, primes.length));
        for (int i = 0; i < words.length; i++) {
            list(i, primes);
        }
        return primes;
    }

    /** As countUpTo, unchecked, for n from 5 to the limit. */
    int rank(int n) {
        return before[n / 240] + Long.bitCount(words[n / 240] & Wheel.UP_TO[n % 240]);
    }

    // A loop's body is a method of its own, because the JIT compiles a method far sooner than a running loop.
    private void count(int word) {
        before[word + 1] = before[word] + Long.bitCount(words[word]);
    }

    private void list(int word, int[] primes) {
        int at = before[word];
        for (long bits = words[word]; bits != 0; bits &= bits - 1) {
            primes[at++] = 240 * word + Wheel.valueOf(Long.numberOfTrailingZeros(bits));
        }
    }
}
