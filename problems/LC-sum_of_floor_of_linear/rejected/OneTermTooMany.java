package problems.lcsumofflooroflinear.rejected;

import cp.integers.FloorSum;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: WA. Sums up to N itself. */
public final class OneTermTooMany extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            out.println(FloorSum.of(in.nextLong() + 1, in.nextLong(), in.nextLong(), in.nextLong()));
        }
    }

    public static void main(String[] args) {
        new OneTermTooMany().run();
    }
}
