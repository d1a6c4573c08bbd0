package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.modular.DiscreteLog;

/** Library Checker, Discrete Logarithm: baby steps and giant steps, after dividing out shared factors. */
public final class LcDiscreteLogarithmMod extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long base = in.nextLong();
            long target = in.nextLong();
            long modulus = in.nextLong();
            out.println(DiscreteLog.least(base, target, modulus));
        }
    }

    public static void main(String[] args) {
        new LcDiscreteLogarithmMod().run();
    }
}
