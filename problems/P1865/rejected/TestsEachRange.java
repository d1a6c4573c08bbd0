package problems.p1865.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.TrialDivision;
import java.util.stream.IntStream;

/** Verdict: TLE. Tests every number of every range anew. */
public final class TestsEachRange extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int queries = in.nextInt();
        int limit = in.nextInt();
        for (; queries > 0; queries--) {
            int low = in.nextInt();
            int high = in.nextInt();
            out.println(
                    low < 1 || high > limit
                            ? "Crossing the line"
                            : ""
                                    + IntStream.rangeClosed(low, high)
                                            .filter(TrialDivision::upToRoot)
                                            .count());
        }
    }

    public static void main(String[] args) {
        new TestsEachRange().run();
    }
}
