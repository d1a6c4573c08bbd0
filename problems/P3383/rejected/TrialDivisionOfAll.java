package problems.p3383.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.TrialDivision;
import java.util.stream.IntStream;

/** Verdict: TLE. Tests every number up to n by trial division. */
public final class TrialDivisionOfAll extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int[] primes = IntStream.rangeClosed(2, in.nextInt())
                .filter(TrialDivision::upToRoot)
                .toArray();
        for (int queries = in.nextInt(); queries > 0; queries--) {
            out.println(primes[in.nextInt() - 1]);
        }
    }

    public static void main(String[] args) {
        new TrialDivisionOfAll().run();
    }
}
