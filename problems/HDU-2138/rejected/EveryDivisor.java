package problems.hdu2138.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.TrialDivision;

/** Verdict: TLE. Tries every smaller number as a divisor. */
public final class EveryDivisor extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        while (in.hasNext()) {
            int primes = 0;
            for (int left = in.nextInt(); left > 0; left--) {
                int n = in.nextInt();
                primes += TrialDivision.byEveryNumber(n) ? 1 : 0;
            }
            out.println(primes);
        }
    }

    public static void main(String[] args) {
        new EveryDivisor().run();
    }
}
