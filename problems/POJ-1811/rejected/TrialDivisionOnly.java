package problems.poj1811.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.TrialDivision;

/** Verdict: TLE. Divides by every number up to the root, once for the test and again for the factor. */
public final class TrialDivisionOnly extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long n = in.nextLong();
            long least = TrialDivision.upToRoot(n) ? n : TrialDivision.primeFactors(n)[0];
            out.println(least == n ? "Prime" : "" + least);
        }
    }

    public static void main(String[] args) {
        new TrialDivisionOnly().run();
    }
}
