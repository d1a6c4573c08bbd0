package cp.primes;

/**
 * A {@link WheelSieve} with primes too large for its buffer. Such a prime misses most segments, so it waits in the
 * bucket of the next segment that it hits, as in Oliveira e Silva's sieve. It skips the multiples of 7 too, so its
 * cofactors go round a wheel of 48 spokes. An entry is p / 30, its state (p % 30 and the spoke), and its bit.
 */
final class BucketSieve extends WheelSieve {
    private static final int THIRTIETH_AT = 41;
    private static final int STATE_AT = 32;
    private static final int STATES = 1 << (THIRTIETH_AT - STATE_AT);

    /** An entry's bit is counted from the current segment on, so its upper part is the bucket. */
    private static final int BUCKET_AT = Integer.numberOfTrailingZeros(32 * SEGMENT);

    private static final long WITHOUT_BUCKET = ~((1L << STATE_AT) - (1L << BUCKET_AT));
    private static final int CIRCUMFERENCE = 210;
    private static final int SPOKES = 48;

    /** No cofactor is further than this from the next. */
    private static final int WIDEST_GAP = 10;

    /** A bucket is a chain of pages in one pool. */
    private static final int PAGE = 1 << 9;

    /** From one multiple to the next, an entry grows by p / 30 times the state's gap, and by the state's rest. */
    private static final long[] GAPS = new long[STATES];

    private static final long[] RESTS = new long[STATES];
    private static final int[] COFACTORS = new int[SPOKES + 1];

    /** For a number modulo 210, the first spoke from there on; for one modulo 240, the first bit. */
    private static final int[] SPOKE_FROM = new int[240];

    private static final int[] BIT_FROM = new int[240];

    static {
        for (int value = 1, spoke = 0; value < 240; value++) {
            BIT_FROM[value] = BIT_FROM[value - 1] + (Wheel.BIT[value - 1] == 0 ? 0 : 1);
            SPOKE_FROM[value] = spoke;
            if (spoke <= SPOKES && Wheel.BIT[value] != 0 && value % 7 != 0) {
                COFACTORS[spoke++] = value;
            }
        }
        for (int state = 0; state < 8 * SPOKES; state++) {
            long residue = Wheel.RESIDUES[state / SPOKES];
            int spoke = state % SPOKES;
            GAPS[state] = 8L * (COFACTORS[spoke + 1] - COFACTORS[spoke]);
            RESTS[state] = bitOf(residue * COFACTORS[spoke + 1]) - bitOf(residue * COFACTORS[spoke]);
            RESTS[state] += (long) ((spoke + 1) % SPOKES - spoke) << STATE_AT;
        }
    }

    private long[] pool = {};

    /** For each page, the one before it in its bucket or among the free ones. Page 0 is unused and ends a chain. */
    private int[] previous = {0};

    /** For each bucket, where its next entry goes. At the edge of a page it needs a new one. */
    private final int[] tails;

    private int freePage;
    private int freePages;

    /** The large primes are those above {@code turnLimit}, which is at least 11, and up to {@code limit}. */
    BucketSieve(long low, long high, int turnLimit, int limit, Presieve presieve) {
        super(low, high, PrimeTable.upTo(turnLimit).primes(), presieve);
        tails = new int[(int) ((WIDEST_GAP + 1L) * limit / 120 / SEGMENT) + 2];
        // An estimate of the primes that hit the range: nearly all up to "sure", and of the others a share sure / p.
        double sure = Math.min(limit, Math.max(turnLimit, 120.0 * length * SPOKES / CIRCUMFERENCE));
        double entries = sure / (Math.log(sure) - 1.1) + sure * Math.log(Math.log(limit) / Math.log(sure));
        addPages((int) (entries / PAGE) + 2 * tails.length + 2);
        int[] sieving = PrimeTable.upTo((int) Math.sqrt(limit)).primes();
        for (WheelSieve large = new WheelSieve(turnLimit + 1L, limit, sieving, presieve); large.next(); ) {
            for (int i = 0; i < large.block; i += 2) {
                enter(large.start / 30 + 4L * i, Wheel.wordAt(large.buffer, large.at + i));
            }
        }
    }

    @Override
    void crossSegment(long position) {
        super.crossSegment(position);
        // A prime may hit the segment again, and then comes back to this bucket.
        while (tails[0] != 0) {
            int tail = tails[0];
            tails[0] = 0;
            for (int page = (tail - 1) / PAGE; page != 0; tail = (page + 1) * PAGE) {
                reservePages();
                crossPage(page * PAGE, tail, at);
                int earlier = previous[page];
                free(page);
                page = earlier;
            }
        }
        System.arraycopy(tails, 1, tails, 0, tails.length - 1);
        tails[tails.length - 1] = 0;
    }

    private static long bitOf(long value) {
        return value / 240 * 64 + BIT_FROM[(int) (value % 240)];
    }

    /** Finds the first multiple in the range for each prime of a word, whose first number is 30 times the given. */
    private void enter(long firstThirtieth, long bits) {
        reservePages();
        for (; bits != 0; bits &= bits - 1) {
            int bit = Long.numberOfTrailingZeros(bits);
            long thirtieth = firstThirtieth + (bit >> 3);
            long p = 30 * thirtieth + Wheel.RESIDUES[bit & 7];
            long cofactor = Math.max(2, origin / p + 1);
            if (cofactor * p - origin < 120 * length) {
                int rest = (int) (cofactor % CIRCUMFERENCE);
                int spoke = SPOKE_FROM[rest];
                long at = bitOf((cofactor - rest + COFACTORS[spoke]) * p - origin);
                if (at < 32 * length) {
                    store(thirtieth << THIRTIETH_AT | (long) ((bit & 7) * SPOKES + spoke) << STATE_AT | at);
                }
            }
        }
    }

    private void crossPage(int from, int to, int segmentAt) {
        for (int i = from; i < to; i++) {
            long entry = pool[i];
            buffer[segmentAt + ((int) entry >> 5)] &= ~(1 << (int) entry);
            int state = (int) (entry >> STATE_AT) & (STATES - 1);
            store(entry + (entry >>> THIRTIETH_AT) * GAPS[state] + RESTS[state]);
        }
    }

    /** It makes no call, or the loops around it would keep nothing in registers. */
    private void store(long entry) {
        int bucket = (int) entry >> BUCKET_AT;
        int tail = tails[bucket];
        if ((tail & (PAGE - 1)) == 0) {
            int page = freePage;
            freePage = previous[page];
            freePages--;
            previous[page] = (tail - 1) / PAGE;
            tail = page * PAGE;
        }
        pool[tail] = entry & WITHOUT_BUCKET;
        tails[bucket] = tail + 1;
    }

    /** Enough for a page of entries, wherever they go. */
    private void reservePages() {
        if (freePages <= tails.length) {
            addPages(previous.length / 4 + tails.length);
        }
    }

    private void addPages(int count) {
        int[] oldPrevious = previous;
        long[] oldPool = pool;
        previous = new int[oldPrevious.length + count];
        pool = new long[previous.length * PAGE];
        System.arraycopy(oldPrevious, 0, previous, 0, oldPrevious.length);
        System.arraycopy(oldPool, 0, pool, 0, oldPool.length);
        for (int page = previous.length - 1; page >= oldPrevious.length; page--) {
            free(page);
        }
    }

    private void free(int page) {
        previous[page] = freePage;
        freePage = page;
        freePages++;
    }
}
