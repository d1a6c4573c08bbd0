package cp.primes;

import cp.math.Bounds;
import cp.math.Roots;

/**
 * Counts, lists or visits the primes of a range with a segmented wheel sieve.
 *
 * <p>Range: up to 10^16, both ends included; a low end below 0 counts as 0, and one above the high end gives no
 * primes.
 *
 * <p>Cost: O(sqrt high + width log log high) time and O(sqrt high) memory.
 *
 * <p>Tested: on all small ranges, across segment edges against IntervalSieve, and on published counts.
 */
public final class SegmentedSieve {
    /** Receives primes in ascending order. */
    public interface Visitor {
        void visit(long prime);
    }

    private static final long MAX = 10000000000000000L;
    private static final long WIDE = 300000000;

    private SegmentedSieve() {}

    public static long count(long low, long high) {
        WheelSieve sieve = open(low, high);
        long count = 0;
        for (int prime : new int[] {2, 3, 5}) {
            count += low <= prime && prime <= high ? 1 : 0;
        }
        while (sieve != null && sieve.next()) {
            count += countBits(sieve.words);
        }
        return count;
    }

    public static void forEach(long low, long high, Visitor visitor) {
        WheelSieve sieve = open(low, high);
        for (int prime : new int[] {2, 3, 5}) {
            if (low <= prime && prime <= high) {
                visitor.visit(prime);
            }
        }
        while (sieve != null && sieve.next()) {
            for (int i = 0; i < sieve.words.length; i++) {
                for (long bits = sieve.words[i]; bits != 0; bits &= bits - 1) {
                    visitor.visit(sieve.start + 240L * i + Wheel.valueOf(Long.numberOfTrailingZeros(bits)));
                }
            }
        }
    }

    /** For a range of at most 2 * 10^9 numbers. */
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

    /** Null where the range holds no prime above 5. */
    private static WheelSieve open(long low, long high) {
        Bounds.require("high", high, Long.MIN_VALUE, MAX);
        long from = Math.max(7, low);
        if (from > high) {
            return null;
        }
        int[] primes = PrimeTable.upTo((int) Roots.sqrt(high)).primes();
        return new WheelSieve(from, high, primes, high - from > WIDE ? new WidePresieve() : new Presieve());
    }

    private static int countBits(long[] words) {
        int count = 0;
        for (long word : words) {
            count += Long.bitCount(word);
        }
        return count;
    }
}
