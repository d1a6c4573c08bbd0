package problems.p33832018.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.TrialDivision;

/** Verdict: TLE. Tries every smaller number as a divisor. */
public final class EveryDivisor extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        in.nextInt();
        for (int queries = in.nextInt(); queries > 0; queries--) {
            out.println(TrialDivision.byEveryNumber(in.nextInt()) ? "Yes" : "No");
        }
    }

    public static void main(String[] args) {
        new EveryDivisor().run();
    }
}
