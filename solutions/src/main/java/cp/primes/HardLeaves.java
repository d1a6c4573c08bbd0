package cp.primes;

import cp.math.Roots;

/**
 * The leaves of {@link DelegliseRivat} that need a sieve. Each segment of [0, x / y] loses the multiples of one prime
 * after another, and between two primes it answers the leaves phi(x / pm, i) that fall into it.
 */
final class HardLeaves {
    /** The sieve starts without the multiples of this many primes. What is left repeats after so many numbers. */
    static final int PRESIEVED = 6;

    private static final int PERIOD = 2 * 3 * 5 * 7 * 11 * 13;
    private static final int IN_PERIOD = 1 * 2 * 4 * 6 * 10 * 12;

    private final long x;
    private final int y;
    private final int[] primes;
    private final double[] reciprocals;
    private final PrimeTable table;
    private final Survivors survivors;
    private final Composites[] composites;

    /** For each prime, the survivors of the earlier segments, when it was about to be crossed off. */
    private final int[] earlier;

    HardLeaves(long x, int y, int[] primes, double[] reciprocals, PrimeTable table) {
        this.x = x;
        this.y = y;
        this.primes = primes;
        this.reciprocals = reciprocals;
        this.table = table;
        composites = new Composites[] {new Composites(1, y, primes), new Composites(-1, y, primes)};
        earlier = new int[table.countUpTo((int) Math.min(y, Roots.sqrt(Roots.sqrt(x))))];
        survivors = new Survivors(primes[earlier.length]);
    }

    /** With the ordinary leaves, whose divisor is at most y. */
    long sum() {
        survivors.reset(0);
        survivors.prepare(y);
        long sum = phi(x) - ordinaryLeaves(primes, PRESIEVED, reciprocals.length);
        for (Composites list : composites) {
            sum += list.mu * ordinaryLeaves(list.values, 0, list.values.length);
        }
        for (int start = 0; start <= x / y; start += Survivors.SPAN) {
            survivors.reset(start);
            // No leaf is beyond x / p^2.
            for (int i = PRESIEVED; i < earlier.length && (long) start * primes[i] <= x / primes[i]; i++) {
                sum += leaves(i, start);
            }
        }
        return sum;
    }

    private long ordinaryLeaves(int[] divisors, int from, int to) {
        long sum = 0;
        for (int j = from; j < to; j++) {
            sum += phi(x / divisors[j]);
        }
        return sum;
    }

    /** For the presieved primes, while the first segment is fresh. */
    private long phi(long n) {
        return n / PERIOD * IN_PERIOD + survivors.upTo((int) (n % PERIOD));
    }

    /** Those of one prime in one segment: m is at most y, has only larger prime factors, and takes pm beyond y. */
    private long leaves(int i, int start) {
        int p = primes[i];
        long n = x / p;
        int above = (int) Math.min(y, Math.max(Math.max(p, y / p), n / (start + Survivors.SPAN)));
        int most = (int) Math.min(y, n / Math.max(1, start));
        // Beyond the root of y, m is a prime, and beyond x / p^3 its leaf is an easy one.
        boolean onlyPrimes = p * p > y;
        int from = table.ranks.upTo(above);
        int to = table.ranks.upTo((int) Math.max(above, onlyPrimes ? Math.min(most, n / p / p) : most));
        int count = survivors.prepare(to - from);
        long sum = (long) (to - from) * earlier[i] + survivors.sumAtQuotients(n, reciprocals, from, to);
        for (int k = 0; k < composites.length && !onlyPrimes; k++) {
            sum -= composites[k].mu * compositeLeaves(composites[k], i, above, most);
        }
        earlier[i] += count;
        survivors.cross(p);
        return sum;
    }

    private long compositeLeaves(Composites list, int i, int above, int most) {
        long sum = 0;
        for (int from = list.ranks.upTo(above), to = list.ranks.upTo(most); from < to; from += Composites.BATCH) {
            int count = list.select(primes[i], from, Math.min(to, from + Composites.BATCH));
            sum += (long) count * earlier[i] + survivors.sumAtQuotients(x / primes[i], list.selected, 0, count);
        }
        return sum;
    }
}
