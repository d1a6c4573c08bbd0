package problems.lcdiscretelogarithmmod.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.math.Gcd;
import cp.modular.DiscreteLog;

/** Verdict: WA. Gives up where X and M share a factor. */
public final class AssumesCoprime extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long base = in.nextLong();
            long target = in.nextLong();
            long modulus = in.nextLong();
            out.println(Gcd.euclid(base, modulus) > 1 ? -1 : DiscreteLog.least(base, target, modulus));
        }
    }

    public static void main(String[] args) {
        new AssumesCoprime().run();
    }
}
