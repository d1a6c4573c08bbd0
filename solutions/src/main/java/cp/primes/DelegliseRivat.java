package cp.primes;

import cp.math.Roots;

/**
 * pi(x) = phi(x, a) + a - 1 - P2, where a counts the primes up to y, a few times the cube root of x. The recursion for
 * phi is cut where its divisor passes y. Leaves that a table of primes can answer are easy; the rest need a sieve.
 */
final class DelegliseRivat {
    private final long x;
    private final int y;
    private final PrimeTable table;
    private final int[] primes;

    private DelegliseRivat(long x) {
        this.x = x;
        // A larger y shortens the sieve to x / y but adds leaves; this balance was measured.
        double digits = Math.log10((double) x);
        y = (int) (Roots.cbrt(x) * Math.max(1, 10 * Math.pow(1.45, digits - 13)));
        table = PrimeTable.upTo((int) (x / y));
        primes = PrimeTable.upTo((int) Roots.sqrt(x)).primes();
    }

    /** For x from 10^6 to 10^16. */
    static long count(long x) {
        return new DelegliseRivat(x).count();
    }

    private long count() {
        int a = table.rank(y);
        HardLeaves hard = new HardLeaves(x, y, primes, table);
        long count = hard.ordinaryLeaves() + hard.sum() + a - 1;
        for (int i = Math.max(SmallPhi.PRIMES, table.countUpTo((int) Roots.sqrt(y))); i < a; i++) {
            count += easyLeaves(i, a);
        }
        return count
                - sumOfCounts(x, a, primes.length)
                + ((long) primes.length * (primes.length - 1) - (long) a * (a - 1)) / 2;
    }

    /** The leaves phi(x / pq, i) for p = primes[i] and primes q in (p, y] whose argument is below p * p. */
    private long easyLeaves(int i, int a) {
        int p = primes[i];
        long n = x / p;
        if (n / p <= p) {
            return a - i - 1L;
        }
        int from = table.rank((int) Math.min(y, Math.max(p, n / p / p)));
        int to = table.rank((int) Math.min(y, n / p));
        // Beyond "to" the argument is below p, and only 1 is left.
        long sum = a - to + (long) (to - from) * (1 - i);
        int middle = Math.max(from, Math.min(to, table.rank((int) Roots.sqrt(n))));
        sum += sumOfCounts(n, from, middle);
        if (middle < to) {
            // Past the root of n, many q share one count, so the pairs (q, r) with qr <= n are counted by r instead.
            int shared = table.rank((int) (n / primes[to - 1]));
            int last = table.rank((int) (n / primes[middle]));
            sum += (long) shared * (to - middle) + sumOfCounts(n, shared, last) - (long) (last - shared) * middle;
        }
        return sum;
    }

    private long sumOfCounts(long n, int from, int to) {
        long sum = 0;
        for (int j = from; j < to; j++) {
            sum += table.rank((int) (n / primes[j]));
        }
        return sum;
    }
}
