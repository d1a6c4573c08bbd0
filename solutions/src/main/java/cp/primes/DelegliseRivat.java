package cp.primes;

import cp.math.Roots;

/**
 * pi(x) = phi(x, a) + a - 1 - P2, where a counts the primes up to y, a few times the cube root of x. The recursion for
 * phi is cut where its divisor passes y. Leaves that a table of primes can answer are easy; the rest need a sieve. As
 * in Gourdon's method, the easy leaves of a prime p are summed up to the root of x / p, and those beyond by symmetry.
 */
final class DelegliseRivat {
    /** A larger y shortens the sieve to x / y but adds leaves. Measured: the factor at 10^13, and for ten times x. */
    private static final double Y_FACTOR = 13;

    private static final double Y_FACTOR_GROWTH = 1.25;

    private final long x;
    private final int y;
    private final PrimeTable table;
    private final int[] primes;

    /** Of the primes up to y. */
    private final double[] reciprocals;

    private DelegliseRivat(long x) {
        this.x = x;
        double tenfolds = Math.log10((double) x) - 13;
        y = (int) (Roots.cbrt(x) * Y_FACTOR * Math.pow(Y_FACTOR_GROWTH, tenfolds));
        table = PrimeTable.upTo((int) Roots.sqrt(x));
        primes = table.primes();
        reciprocals = new double[table.countUpTo(y)];
        for (int i = 0; i < reciprocals.length; i++) {
            reciprocals[i] = 1.0 / primes[i];
        }
    }

    /** For x from 10^6 to 10^16. */
    static long count(long x) {
        return new DelegliseRivat(x).count();
    }

    private long count() {
        int a = reciprocals.length;
        int belowCubeRoot = table.countUpTo((int) Roots.cbrt(x));
        // Beyond the cube root, each pair of primes up to y is a leaf worth 1.
        long count = a - 1 + pairs(a - belowCubeRoot);
        for (int i = Math.max(HardLeaves.PRESIEVED, table.countUpTo((int) Roots.sqrt(y))); i < belowCubeRoot; i++) {
            count += easyLeaves(i);
        }
        count += new HardLeaves(x, y, primes, reciprocals, table).sum();
        return count - countsAtCofactors() + pairs(primes.length) - pairs(a);
    }

    /** The leaves phi(x / pq, i) for p = primes[i] and primes q in (p, y] whose argument is below p * p. */
    private long easyLeaves(int i) {
        int p = primes[i];
        long n = x / p;
        int from = rank(Math.max(p, n / p / p));
        int to = rank(n / p);
        // Beyond "to" the argument is below p, and only 1 is left.
        long sum = reciprocals.length - to + (long) (to - from) * (1 - i);
        int middle = Math.max(from, Math.min(to, rank(Roots.sqrt(n))));
        if (middle == to) {
            return sum + sumOfCounts(n, from, to);
        }
        // Past the root of n, many q share one count, so the pairs (q, r) with qr <= n are counted by r instead.
        int shared = rank(n / primes[to - 1]);
        int last = rank(n / primes[middle]);
        sum += (long) shared * (to - middle) - (long) (last - shared) * middle;
        // The terms for r in [shared, last) are mostly those for q in [from, middle) again.
        int both = Math.min(last, Math.max(from, shared));
        return sum
                + sumOfCounts(n, from, both)
                + sumOfCounts(n, shared, both)
                + 2 * sumOfCounts(n, both, last)
                + sumOfCounts(n, Math.max(from, last), middle);
    }

    /** The sum of pi(x / p) over the primes from y to the root of x, as a sieve passes each quotient. */
    private long countsAtCofactors() {
        WheelSieve sieve = WheelSieve.upTo((int) (x / y));
        Ranks block = new Ranks(sieve.block / 2);
        block.before[block.words.length] = 3;
        long sum = 0;
        for (int next = primes.length; sieve.next(); ) {
            block.before[0] = block.before[block.words.length];
            block.load(sieve.buffer, sieve.at, 0, block.words.length);
            long above = Math.max(y, x / (sieve.start + 120L * sieve.block));
            for (; primes[next - 1] > above; next--) {
                sum += block.upTo((int) (x / primes[next - 1] - sieve.start));
            }
        }
        return sum;
    }

    /** How many primes are at most both n and y. */
    private int rank(long n) {
        return table.ranks.upTo((int) Math.min(n, y));
    }

    private long sumOfCounts(long n, int from, int to) {
        return table.ranks.sumAtQuotients(n, reciprocals, from, to, 0);
    }

    private static long pairs(long count) {
        return count * (count - 1) / 2;
    }
}
