package cp.primes;

import cp.math.Roots;
import java.util.Arrays;

/**
 * Sieves [low, high] a segment at a time, for the primes from 7 on. The buffer is two segments long, so that a turn
 * may spill into the next and the inner loop needs no tests. Small primes go through it in blocks that fit the L1 cache.
 */
final class WheelSieve {
    private static final int BLOCK = 1 << 15;

    /** The current segment: a bit for each prime, 240 numbers a word from {@code start} on. */
    final long[] words;

    long start;

    private final long low;
    private final long high;
    private final int size;
    private final byte[] sieve;
    private final Presieve presieve;
    private final int[] primes;
    private final int[] turns;
    private int active;

    WheelSieve(long low, long high, int[] sievingPrimes, Presieve presieve) {
        this.low = low;
        this.high = high;
        this.presieve = presieve;
        long wanted = Math.max(4 * BLOCK, Math.min(128 * BLOCK, Roots.sqrt(high)));
        words = new long[(int) Math.min(wanted / 8, high / 240 - low / 240 + 1)];
        size = 8 * words.length;
        sieve = new byte[2 * size];
        primes = sievingPrimes;
        turns = new int[primes.length];
        start = low / 240 * 240 - 30L * size;
        presieve.fill(sieve, size, low / 240 * 8);
    }

    /** Moves to the next segment, if there is one. */
    boolean next() {
        start += 30L * size;
        if (start > high) {
            return false;
        }
        System.arraycopy(sieve, size, sieve, 0, size);
        presieve.fill(sieve, size, start / 30 + size);
        activate();
        int first = presieve.primesCovered;
        int medium = first;
        while (medium < active && primes[medium] < Math.min(size, BLOCK / 4)) {
            medium++;
        }
        for (int block = 0; block < size; block += BLOCK) {
            cross(first, medium, Math.min(size, block + BLOCK));
        }
        cross(medium, active, size);
        for (int i = first; i < active; i++) {
            turns[i] -= size;
        }
        Wheel.asWords(sieve).get(words);
        trim();
        return true;
    }

    /** A prime joins in when the turn that holds its square comes into reach. */
    private void activate() {
        for (; active < primes.length; active++) {
            int p = primes[active];
            long turn = (long) p * Math.max(p / 30, start / 30 / p) - start / 30;
            if (turn >= size) {
                return;
            }
            turns[active] = (int) turn;
            if (turn < 0 && p <= size && active >= presieve.primesCovered) {
                Wheel.crossPart(sieve, p, turns[active], size);
                turns[active] += p;
            }
        }
    }

    private void cross(int from, int to, int end) {
        for (int i = from; i < to; i++) {
            int p = primes[i];
            if (p <= size) {
                turns[i] = Wheel.crossTurns(sieve, p, turns[i], end);
            } else {
                // Its turns span several segments, and are visited in each.
                Wheel.crossPart(sieve, p, turns[i], size);
                if (turns[i] + p < size) {
                    turns[i] += p;
                    Wheel.crossPart(sieve, p, turns[i], size);
                }
            }
        }
    }

    /** Restores the primes that crossed themselves off, and clears what lies outside the range. */
    private void trim() {
        for (int bit = 0; start == 0 && bit < 64; bit++) {
            int value = Wheel.valueOf(bit);
            boolean prime = value > 1
                    && (value % 7 != 0 || value == 7)
                    && (value % 11 != 0 || value == 11)
                    && (value % 13 != 0 || value == 13);
            words[0] = prime ? words[0] | 1L << bit : words[0] & ~(1L << bit);
        }
        if (low > start) {
            words[0] &= ~Wheel.UP_TO[(int) (low - start - 1)];
        }
        if (high - start < 30L * size) {
            int last = (int) (high - start) / 240;
            words[last] &= Wheel.UP_TO[(int) (high % 240)];
            Arrays.fill(words, last + 1, words.length, 0);
        }
    }
}
