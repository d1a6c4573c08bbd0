package cp.primes;

/**
 * One segment of the sieve behind {@link HardLeaves}, which must answer counts between one prime and the next. For many
 * questions it counts every word afresh. For few, it uses a count for each line of 16 ints, kept while crossing off.
 */
final class Survivors {
    private static final int INTS = 1 << 13;
    private static final int LINE_BITS = 4;
    private static final int LINE = 1 << LINE_BITS;
    private static final int LINES = INTS / LINE;

    /** The numbers in a segment. */
    static final int SPAN = 120 * INTS;

    /** From this many questions on, counting every word pays. */
    private static final int MANY = INTS / 32;

    /** Smaller primes hit each line so often that counting every word is cheaper than keeping the counts. */
    private static final int KEEP_COUNTS_FROM = 200;

    private final Presieve presieve = new Presieve();
    private final Ranks byWord = new Ranks(INTS / 2);

    /** A turn that straddles an edge is crossed off in both segments, and spills into a margin. */
    private final int margin;

    private final int[] sieve;
    private final int[] inLine;
    private final int[] beforeLine = new int[LINES + 1];
    private int start;
    private boolean wordsAreCounted;
    private boolean linesAreCounted;

    Survivors(int largestPrime) {
        margin = (2 * largestPrime / LINE + 1) * LINE;
        sieve = new int[INTS + 2 * margin];
        inLine = new int[sieve.length / LINE];
    }

    /** Moves to the segment from that number on, with the multiples of the primes up to 13 crossed off. */
    void reset(int start) {
        this.start = start;
        presieve.fill(sieve, margin, margin + INTS, start / 120);
        wordsAreCounted = false;
        linesAreCounted = false;
    }

    /** Prepares for about that many questions, and returns the count of the whole segment. */
    int prepare(int questions) {
        wordsAreCounted = questions >= MANY || !linesAreCounted;
        if (wordsAreCounted) {
            byWord.load(sieve, margin, 0, INTS / 2);
            return byWord.before[INTS / 2];
        }
        for (int line = 0; line < LINES; line += Ranks.RUN) {
            addUp(line);
        }
        return beforeLine[LINES];
    }

    /** The survivors from the segment's start to that offset. */
    int upTo(int offset) {
        if (wordsAreCounted) {
            return byWord.upTo(offset);
        }
        int last = offset / 120;
        int count = beforeLine[last / LINE] + Integer.bitCount(sieve[margin + last] & (int) Wheel.UP_TO[offset % 120]);
        for (int i = last & -LINE; i < last; i++) {
            count += Integer.bitCount(sieve[margin + i]);
        }
        return count;
    }

    /** As {@link Ranks#sumAtQuotients}. */
    long sumAtQuotients(long n, double[] reciprocals, int from, int to) {
        if (wordsAreCounted) {
            return byWord.sumAtQuotients(n, reciprocals, from, to, start);
        }
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += upTo((int) ((n + 0.5) * reciprocals[i]) - start);
        }
        return sum;
    }

    /** Crosses off p and its multiples. It follows a {@link #prepare}, and the primes come in ascending order. */
    void cross(int p) {
        // The first turn that reaches into the segment.
        int turn = margin - p + p / 4 - (start / 120 + p / 4) % p;
        if (p < KEEP_COUNTS_FROM) {
            Wheel.crossTurns(sieve, p, turn, margin + INTS);
            return;
        }
        for (int line = 0; !linesAreCounted && line < LINES; line++) {
            inLine[margin / LINE + line] = byWord.before[(line + 1) * LINE / 2] - byWord.before[line * LINE / 2];
        }
        linesAreCounted = true;
        for (; turn < margin + INTS; turn += p) {
            crossTurn(p, turn);
        }
    }

    private void addUp(int first) {
        int count = beforeLine[first];
        for (int line = first; line < first + Ranks.RUN; line++) {
            count += inLine[margin / LINE + line];
            beforeLine[line + 1] = count;
        }
    }

    /** As {@link Wheel#crossTurns}. Spelled out, so that the JIT sees each bit as a constant. */
    private void crossTurn(int p, int turn) {
        int link = Wheel.link(p);
        int row = 8 * (p % 120);
        crossChain(turn + Wheel.chainStart(p, row), link, 0);
        crossChain(turn + Wheel.chainStart(p, row + 1), link, 1);
        crossChain(turn + Wheel.chainStart(p, row + 2), link, 2);
        crossChain(turn + Wheel.chainStart(p, row + 3), link, 3);
        crossChain(turn + Wheel.chainStart(p, row + 4), link, 4);
        crossChain(turn + Wheel.chainStart(p, row + 5), link, 5);
        crossChain(turn + Wheel.chainStart(p, row + 6), link, 6);
        crossChain(turn + Wheel.chainStart(p, row + 7), link, 7);
    }

    private void crossChain(int at, int link, int bit) {
        remove(at, bit);
        remove(at + link, bit + 8);
        remove(at + 2 * link, bit + 16);
        remove(at + 3 * link, bit + 24);
    }

    private void remove(int at, int bit) {
        int old = sieve[at];
        sieve[at] = old & ~(1 << bit);
        inLine[at >>> LINE_BITS] -= (old >> bit) & 1;
    }
}
