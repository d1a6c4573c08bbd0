package cp.primes;

import cp.math.Bounds;
import cp.math.Roots;

/**
 * Counts, lists or visits the primes of a range with a segmented wheel sieve.
 *
 * <p>Range: up to 10^16, both ends included; a low end below 0 counts as 0, and one above the high end gives no
 * primes.
 *
 * <p>Cost: O(sqrt high + width log log high) time, and less for a narrow range. 55 MB near 10^16; a list takes 8 bytes
 * a prime, at most 790 MB.
 *
 * <p>Source: Eratosthenes; Pritchard's wheel; Oliveira e Silva's buckets.
 *
 * <p>Tested: on all small ranges, across segment edges against IntervalSieve, and on published counts.
 *
 * <p>Topic: Sieves.
 *
 * <p>Paste only: type IntervalSieve instead.
 */
public final class SegmentedSieve {
    /** Receives primes in ascending order. */
    public interface Visitor {
        /**
         * Takes the next prime.
         *
         * <p>Range: the primes of the range. Cost: called once for each.
         *
         * <pre>
         * SegmentedSieve.forEach(90, 100, new SegmentedSieve.Visitor() {
         *     public void visit(long prime) { out.println(prime); }
         * });
         * // output: 97
         * </pre>
         */
        void visit(long prime);
    }

    private static final long MAX = 10000000000000000L;

    /** From this many numbers on, the wide presieve earns its set-up. */
    private static final long WIDE = 300000000;

    /** A range this many times narrower than the root of its end is sieved lightly, and what is left is tested. */
    private static final int NARROW = 25;

    /** Light sieving takes the primes up to this limit, plus a share of the range's width. */
    private static final int LIGHT_LIMIT = 100;

    private static final int WIDTH_PER_LIGHT_LIMIT = 32;

    /** Primes beyond a limit between these go into buckets. A turn, of 120p numbers, should fit the range twice. */
    private static final int LEAST_TURN_LIMIT = 16000;

    private static final int MOST_TURN_LIMIT = 149000;

    private SegmentedSieve() {}

    /**
     * The number of primes from low to high.
     *
     * <p>Range: up to 10^16. Cost: O(sqrt high + width log log high).
     *
     * <pre>SegmentedSieve.count(1000000000, 1000000100) == 7</pre>
     */
    public static long count(long low, long high) {
        WheelSieve sieve = open(low, high);
        long count = 0;
        for (int prime : new int[] {2, 3, 5}) {
            count += low <= prime && prime <= high ? 1 : 0;
        }
        while (sieve != null && sieve.next()) {
            count += countBits(sieve.buffer, sieve.at, sieve.at + sieve.block);
        }
        return count;
    }

    /**
     * Visits the primes from low to high, ascending.
     *
     * <p>Range: up to 10^16. Cost: O(sqrt high + width log log high).
     *
     * <pre>{@code
     * SegmentedSieve.forEach(10, 15, prime -> out.println(prime));
     * // output: 11
     * // output: 13
     * }</pre>
     */
    public static void forEach(long low, long high, Visitor visitor) {
        WheelSieve sieve = open(low, high);
        for (int prime : new int[] {2, 3, 5}) {
            if (low <= prime && prime <= high) {
                visitor.visit(prime);
            }
        }
        while (sieve != null && sieve.next()) {
            for (int i = 0; i < sieve.block; i++) {
                for (int bits = sieve.buffer[sieve.at + i]; bits != 0; bits &= bits - 1) {
                    visitor.visit(sieve.start + 120L * i + Wheel.VALUES[Integer.numberOfTrailingZeros(bits)]);
                }
            }
        }
    }

    /**
     * The primes from low to high.
     *
     * <p>Range: up to 10^16, at most 2 * 10^9 numbers. Cost: O(sqrt high + width log log high).
     *
     * <pre>SegmentedSieve.list(10, 20) == [11, 13, 17, 19]</pre>
     */
    public static long[] list(long low, long high) {
        Bounds.require("high", high, Long.MIN_VALUE, Math.min(MAX, Math.min(MAX, Math.max(0, low)) + 2000000000));
        final long[] primes = new long[(int) count(low, high)];
        forEach(low, high, new Visitor() {
            private int size;

            @SuppressWarnings("MissingOverride") // Java 5 forbids it on an interface's method.
            public void visit(long prime) {
                primes[size++] = prime;
            }
        });
        return primes;
    }

    private static int countBits(int[] sieve, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += Integer.bitCount(sieve[i]);
        }
        return count;
    }

    /** Null where the range holds no prime above 5. */
    private static WheelSieve open(long low, long high) {
        Bounds.require("high", high, Long.MIN_VALUE, MAX);
        long from = Math.max(7, low);
        if (from > high) {
            return null;
        }
        int root = (int) Roots.sqrt(high);
        long width = high - from;
        if (width < (root - LIGHT_LIMIT) / NARROW) {
            return new TestedSieve(from, high, (int) (LIGHT_LIMIT + width / WIDTH_PER_LIGHT_LIMIT));
        }
        Presieve presieve = width > WIDE ? new WidePresieve() : new Presieve();
        int turnLimit = (int) Math.max(LEAST_TURN_LIMIT, Math.min(MOST_TURN_LIMIT, width / 240));
        return root <= turnLimit
                ? new WheelSieve(from, high, PrimeTable.upTo(root).primes(), presieve)
                : new BucketSieve(from, high, turnLimit, root, presieve);
    }
}
