package cp.primes;

/** The composite divisors of {@link HardLeaves}: square-free, with no factor below 17, and of one sign of mu. */
final class Composites {
    /** The most that one selection may look at. */
    static final int BATCH = 256;

    final int mu;

    /** In ascending order. */
    final int[] values;

    /** Counts the values, as a sieve would. */
    final Ranks ranks;

    /** The reciprocals of the last selection. */
    final double[] selected = new double[BATCH];

    private final int limit;
    private final int[] primes;
    private final int[] bits;
    private final int[] leastFactors;
    private final double[] reciprocals;

    Composites(int mu, int limit, int[] primes) {
        this.mu = mu;
        this.limit = limit;
        this.primes = primes;
        // They are made twice: first to learn their order, and then to be put in it.
        ranks = new Ranks(limit / 240 + 1);
        bits = new int[2 * ranks.words.length];
        makeAll();
        ranks.load(bits, 0, 0, ranks.words.length);
        int count = ranks.upTo(limit);
        leastFactors = new int[count];
        reciprocals = new double[count];
        values = new int[count];
        makeAll();
    }

    /** Selects, between two indices, those whose factors are all above p, and returns how many they are. */
    int select(int p, int from, int to) {
        int count = 0;
        for (; from < to; from += Ranks.RUN) {
            count = selectRun(p, from, Math.min(to, from + Ranks.RUN), count);
        }
        return count;
    }

    /** No branch: which they are is as good as random. */
    private int selectRun(int p, int from, int to, int count) {
        for (int j = from; j < to; j++) {
            selected[count] = reciprocals[j];
            count += (p - leastFactors[j]) >>> 31;
        }
        return count;
    }

    private void makeAll() {
        for (int i = HardLeaves.PRESIEVED; primes[i] * primes[i] < limit; i++) {
            extend(primes[i], i + 1, primes[i], 1);
        }
    }

    /** Multiplies the product by each prime from that index on, which gives it this sign of mu. */
    private void extend(int product, int from, int leastFactor, int sign) {
        int most = limit / product;
        for (int i = from; primes[i] * primes[i] < most; i++) {
            extend(product * primes[i], i + 1, leastFactor, -sign);
        }
        for (int i = from; sign == mu && primes[i] <= most; i++) {
            record(product * primes[i], leastFactor);
        }
    }

    private void record(int value, int leastFactor) {
        if (values == null) {
            bits[value / 120] |= (int) Wheel.BIT[value % 120];
        } else {
            int index = ranks.upTo(value) - 1;
            values[index] = value;
            leastFactors[index] = leastFactor;
            reciprocals[index] = 1.0 / value;
        }
    }
}
