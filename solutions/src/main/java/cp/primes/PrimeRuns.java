package cp.primes;

import cp.math.Bounds;
import cp.math.Gcd;

/**
 * The shortest run of two or more values whose sum is prime, the earliest on a tie.
 *
 * <p>Range: values of at least 0 that sum to at most 2^31 - 1.
 *
 * <p>Cost: O(n^2) steps at worst, but sums that share a small factor are passed over in blocks.
 *
 * <p>Tested: against the naive search on seeded rows with common factors and zeros.
 */
public final class PrimeRuns {
    private PrimeRuns() {}

    /** Takes prefix sums, and returns the two indices between which the run lies; empty if there is none. */
    public static int[] shortest(int[] sums) {
        int[] best = {0, sums.length};
        int[] factors = new int[sums.length];
        int[] blockEnds = new int[sums.length];
        for (int i = sums.length - 1; i > 0; i--) {
            Bounds.require("each prefix sum", sums[i - 1], 0, sums[i]);
            // A block is a stretch of values with a common factor, which every run inside it has too.
            int value = sums[i] - sums[i - 1];
            int common = (int) Gcd.binary(value, factors[i]);
            boolean joins = common != 1 && i < sums.length - 1;
            factors[i - 1] = joins ? common : value;
            blockEnds[i - 1] = joins ? blockEnds[i] : i;
        }
        // Short runs first: one found early spares every start its long search.
        for (int longest = 8; best[1] == sums.length && longest / 8 < sums.length; longest *= 8) {
            for (int from = 0; from + 2 < sums.length; from++) {
                int last = Math.min(sums.length - 1, from + Math.min(longest, best[1] - best[0] - 1));
                int to = firstPrimeEnd(sums, from, last, factors, blockEnds);
                if (to <= last) {
                    best[0] = from;
                    best[1] = to;
                }
            }
        }
        return best[1] == sums.length ? new int[0] : best;
    }

    private static int firstPrimeEnd(int[] sums, int from, int last, int[] factors, int[] blockEnds) {
        int to = from + 2;
        while (to <= last) {
            int sum = sums[to] - sums[from];
            int factor = factors[to - 1];
            int common = factor == 0 ? 0 : sum % factor == 0 ? factor : (int) Gcd.binary(sum, factor);
            if ((common <= 1 || common == sum) && MillerRabin.isPrime32(sum)) {
                break;
            }
            // What divides the sum and the whole block divides every sum that ends in the block.
            to = common == 1 || (sum == 0 && factor != 0) ? to + 1 : blockEnds[to - 1] + 1;
        }
        return to;
    }
}
