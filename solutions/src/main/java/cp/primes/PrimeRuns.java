package cp.primes;

import cp.math.Bounds;
import cp.math.Gcd;

/**
 * The shortest run of two or more values whose sum is prime, the earliest on a tie.
 *
 * <p>Range: values of at least 0 that sum to at most 2^31 - 1.
 *
 * <p>Cost: O(n^2) at worst, but sums with a factor up to 13 are passed over 64 at a time, and a stretch with any common
 * factor in one step. 26 bytes a value with the sums: 3,500 MB for 2^27, which is the most.
 *
 * <p>Tested: against the naive search on seeded rows with common factors and zeros.
 *
 * <p>Topic: Primality.
 *
 * <p>Paste only: it serves one problem.
 */
public final class PrimeRuns {
    private static final int[] SMALL_PRIMES = {2, 3, 5, 7, 11, 13};

    private final int[] sums;

    /** A block is a stretch of values with a common factor. For each value: that factor, and where its block ends. */
    private final int[] factors;

    private final int[] blockEnds;

    /** For each prefix sum, the next that differs. */
    private final int[] nextChange;

    /** For each small prime and residue, a bit set of the prefix sums that have it. */
    private final long[][][] byResidue;

    private PrimeRuns(int[] sums) {
        this.sums = sums;
        factors = new int[sums.length];
        blockEnds = new int[sums.length];
        nextChange = new int[sums.length];
        byResidue = new long[SMALL_PRIMES.length][13][sums.length / 64 + 1];
        nextChange[sums.length - 1] = sums.length;
        for (int i = sums.length - 1; i > 0; i--) {
            index(i);
        }
    }

    /**
     * Takes prefix sums, and returns the two indices between which the run lies; empty if there is none.
     *
     * <p>Range: sums that never fall, from 0 to 2^31 - 1. Cost: O(n^2) at worst.
     *
     * <pre>PrimeRuns.shortest(new int[] {0, 3, 8, 14, 17, 25}) == [1, 3]</pre>
     */
    public static int[] shortest(int[] sums) {
        Bounds.require("the number of prefix sums", sums.length, 1, 1 << 27);
        PrimeRuns runs = new PrimeRuns(sums);
        int[] best = {0, sums.length};
        // Short runs first: one found early spares every start its long search.
        for (long longest = 16; best[1] == sums.length && longest / 32 < sums.length; longest *= 32) {
            for (int from = 0; from + 2 < sums.length; from++) {
                runs.improve(best, from, (int) Math.min(longest, sums.length));
            }
        }
        return best[1] == sums.length ? new int[0] : best;
    }

    private void index(int i) {
        Bounds.require("each prefix sum", sums[i - 1], 0, sums[i]);
        int value = sums[i] - sums[i - 1];
        int common = gcd(value, factors[i]);
        boolean joins = common != 1 && i < sums.length - 1;
        factors[i - 1] = joins ? common : value;
        blockEnds[i - 1] = joins ? blockEnds[i] : i;
        nextChange[i - 1] = value == 0 ? nextChange[i] : i;
        for (int k = 0; k < SMALL_PRIMES.length; k++) {
            byResidue[k][sums[i] % SMALL_PRIMES[k]][i >> 6] |= 1L << i;
        }
    }

    private void improve(int[] best, int from, int longest) {
        int last = Math.min(sums.length - 1, from + Math.min(longest, best[1] - best[0] - 1));
        for (int to = from + 2; to <= last; ) {
            int sum = sums[to] - sums[from];
            int common = gcd(sum, factors[to - 1]);
            if ((common == 1 || common == sum) && MillerRabin.isPrime32(sum)) {
                best[0] = from;
                best[1] = to;
                return;
            }
            // What divides the sum and the whole block divides every sum that ends in the block.
            to = common == 1 || sum == 0 ? nextChange[to] : blockEnds[to - 1] + 1;
            if (sum >= 13 && to <= last) {
                to = nextCoprime(from, to, last);
            }
        }
    }

    /** The first end from {@code to} on whose sum has no small factor; past {@code last} if there is none. */
    private int nextCoprime(int from, int to, int last) {
        int start = sums[from];
        for (int word = to >> 6; word <= last >> 6; word++) {
            long open = ~(byResidue[0][start % 2][word]
                    | byResidue[1][start % 3][word]
                    | byResidue[2][start % 5][word]
                    | byResidue[3][start % 7][word]
                    | byResidue[4][start % 11][word]
                    | byResidue[5][start % 13][word]);
            open &= word == to >> 6 ? -1L << to : -1L;
            if (open != 0) {
                return 64 * word + Long.numberOfTrailingZeros(open);
            }
        }
        return last + 1;
    }

    /** One remainder first, since the common factor mostly divides the value. */
    private static int gcd(int value, int factor) {
        return factor == 0 ? value : (int) Gcd.binary(value % factor, factor);
    }
}
