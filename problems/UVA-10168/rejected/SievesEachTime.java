package problems.uva10168.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Goldbach;
import cp.primes.PrimeTable;
import java.util.Arrays;

/** Verdict: TLE. Builds a new sieve for every number. */
public final class SievesEachTime extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        while (in.hasNext()) {
            int n = in.nextInt();
            out.println(
                    n < 8
                            ? "Impossible."
                            : Arrays.toString(Goldbach.fourPrimes(n, PrimeTable.upTo(n)))
                                    .replaceAll("[^\\d ]", ""));
        }
    }

    public static void main(String[] args) {
        new SievesEachTime().run();
    }
}
