package problems.lcmanyaplusb.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: WA. Loses the digits above 2^53. */
public final class ReadsDoubles extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            out.println((long) (in.nextDouble() + in.nextDouble()));
        }
    }

    public static void main(String[] args) {
        new ReadsDoubles().run();
    }
}
