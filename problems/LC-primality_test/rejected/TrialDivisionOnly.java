package problems.lcprimalitytest.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.TrialDivision;

/** Verdict: TLE. Divides by every number up to the root. */
public final class TrialDivisionOnly extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int queries = in.nextInt(); queries > 0; queries--) {
            long n = in.nextLong();
            out.println(TrialDivision.upToRoot(n) ? "Yes" : "No");
        }
    }

    public static void main(String[] args) {
        new TrialDivisionOnly().run();
    }
}
