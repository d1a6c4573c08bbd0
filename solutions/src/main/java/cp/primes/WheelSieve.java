package cp.primes;

import java.util.Arrays;

/**
 * Sieves [low, high] a block at a time, for the primes from 7 on.
 *
 * <p>The buffer has two halves, so that a turn may spill into the second and the inner loop needs no tests. Small
 * primes work on one block, which fits the L1 cache, and the others on a segment of several, which fits L2. Lengths and
 * positions are in ints, of 120 numbers each.
 */
class WheelSieve {
    static final int SEGMENT = 1 << 15;

    private static final int BLOCK = 1 << 13;

    /** A larger prime has too few multiples in a block to pay for its visit. */
    private static final int SMALL_BELOW = 4096;

    /** The current block has a bit for each prime from {@code start} on, in this many ints from index {@code at}. */
    final int block;

    long start;
    int at;

    /** The number at which the sieve starts, and its length. */
    final long origin;

    final long length;
    final int[] buffer;

    private final long low;
    private final long high;
    private final int half;
    private final Presieve presieve;
    private final int[] primes;

    private int firstLarge;

    /** Where in the buffer each prime's next turn starts. */
    private final int[] turns;

    WheelSieve(long low, long high, int[] sievingPrimes, Presieve presieve) {
        this.low = low;
        this.high = high;
        this.presieve = presieve;
        primes = sievingPrimes;
        origin = low / 240 * 240;
        length = (high - origin) / 120 + 1;
        block = (int) Math.min(BLOCK, length + length % 2);
        start = origin - 120L * block;
        int reach = primes.length == 0 ? 1 : primes[primes.length - 1] * 7 / 4 + 2;
        // Whole segments, unless the sieve ends within the first.
        half = high < 120 * SEGMENT ? Math.max(reach, (int) length + block) : (reach / SEGMENT + 1) * SEGMENT;
        buffer = new int[2 * half];
        turns = new int[primes.length];
        fill(0);
        firstLarge = presieve.primesCovered;
        for (int i = presieve.primesCovered; i < primes.length; i++) {
            turns[i] = Wheel.crossTurns(buffer, primes[i], half + firstTurn(primes[i]), half);
            firstLarge += primes[i] < SMALL_BELOW ? 1 : 0;
        }
    }

    static WheelSieve upTo(int limit) {
        return new WheelSieve(0, limit, primesUpTo((int) Math.sqrt(limit)), new Presieve());
    }

    /** Shorter in a bundle than any public sieve. */
    private static int[] primesUpTo(int root) {
        boolean[] composite = new boolean[root + 1];
        int count = 0;
        for (int p = 2; p <= root; p++) {
            count += composite[p] ? 0 : 1;
            for (int multiple = p * p; !composite[p] && multiple <= root; multiple += p) {
                composite[multiple] = true;
            }
        }
        int[] found = new int[count];
        for (int p = root; count > 0; p--) {
            if (!composite[p]) {
                found[--count] = p;
            }
        }
        return found;
    }

    /** Moves to the next block, if there is one. */
    boolean next() {
        start += 120L * block;
        if (start > high) {
            return false;
        }
        long position = (start - origin) / 120;
        at = (int) (position % half);
        if (at == 0) {
            System.arraycopy(buffer, half, buffer, 0, (int) Math.min(half, length - position));
            fill(position + half);
            for (int i = 0; i < turns.length; i++) {
                turns[i] -= half;
            }
        }
        if (at % SEGMENT == 0) {
            crossSegment(position);
        }
        cross(presieve.primesCovered, firstLarge, at + (int) Math.min(block, length - position));
        trim();
        return true;
    }

    /** Crosses the larger primes' multiples off the segment from that position. */
    void crossSegment(long position) {
        cross(firstLarge, primes.length, at + (int) Math.min(SEGMENT, length - position));
    }

    private void cross(int from, int to, int end) {
        for (int i = from; i < to; i++) {
            if (turns[i] < end) {
                turns[i] = Wheel.crossTurns(buffer, primes[i], turns[i], end);
            }
        }
    }

    private void fill(long position) {
        presieve.fill(
                buffer, half, half + (int) Math.max(0, Math.min(half, length - position)), origin / 120 + position);
    }

    /** The last turn that misses nothing from the prime's square on, or from the origin, and that an int can reach. */
    private int firstTurn(int p) {
        long cofactor = Math.max(origin / p, Math.min(p, 120L * ((1 << 30) / p)));
        return (int) (((cofactor + 30) / 120 - 1) * p - origin / 120);
    }

    /** Restores the primes that crossed themselves off, all below 240, and clears what lies outside the range. */
    private void trim() {
        for (int bit = 0; start == 0 && bit < 64; bit++) {
            int value = Wheel.VALUES[bit];
            boolean prime = value < 14 ? value > 1 : value % 7 != 0 && value % 11 != 0 && value % 13 != 0;
            buffer[bit / 32] = (buffer[bit / 32] & ~(1 << bit)) | (prime ? 1 << bit : 0);
        }
        if (low > start) {
            long below = Wheel.UP_TO[(int) (low - start - 1)];
            buffer[0] &= (int) ~below;
            buffer[1] &= (int) (~below >> 32);
        }
        if (high - start < 120L * block) {
            int last = at + (int) (high - start) / 120;
            buffer[last] &= (int) Wheel.UP_TO[(int) (high % 120)];
            Arrays.fill(buffer, last + 1, at + block, 0);
        }
    }
}
