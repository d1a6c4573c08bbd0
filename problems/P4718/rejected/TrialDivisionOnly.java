package problems.p4718.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.TrialDivision;

/** Verdict: TLE. Divides by every number up to the root. */
public final class TrialDivisionOnly extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long[] factors = TrialDivision.primeFactors(in.nextLong());
            out.println(factors.length == 1 ? "Prime" : Long.toString(factors[factors.length - 1]));
        }
    }

    public static void main(String[] args) {
        new TrialDivisionOnly().run();
    }
}
