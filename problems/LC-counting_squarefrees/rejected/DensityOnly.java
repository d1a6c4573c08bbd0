package problems.lccountingsquarefrees.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: WA. Rounds 6N / pi^2. */
public final class DensityOnly extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        out.println(Math.round(in.nextDouble() * 6 / Math.PI / Math.PI));
    }

    public static void main(String[] args) {
        new DensityOnly().run();
    }
}
