package problems.poj3641.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Fermat;
import cp.primes.TrialDivision;

/** Verdict: TLE. Tries every smaller number as a divisor. */
public final class EveryDivisor extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int p = in.nextInt(); p != 0; p = in.nextInt()) {
            int base = in.nextInt();
            out.println(Fermat.passes(p, base) && !TrialDivision.byEveryNumber(p) ? "yes" : "no");
        }
    }

    public static void main(String[] args) {
        new EveryDivisor().run();
    }
}
