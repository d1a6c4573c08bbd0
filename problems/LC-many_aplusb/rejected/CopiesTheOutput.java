package problems.lcmanyaplusb.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: TLE. Builds the output by joining strings, which copies it for every line. */
public final class CopiesTheOutput extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        String text = "";
        for (int cases = in.nextInt(); cases > 0; cases--) {
            text += (in.nextLong() + in.nextLong()) + "\n";
        }
        out.print(text);
    }

    public static void main(String[] args) {
        new CopiesTheOutput().run();
    }
}
