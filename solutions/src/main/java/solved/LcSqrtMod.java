package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.modular.ModularSqrt;

/** Library Checker, Sqrt Mod: Jacobi's symbol says whether a root exists, and a Lucas sequence finds it. */
public final class LcSqrtMod extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long value = in.nextLong();
            long prime = in.nextLong();
            out.println(ModularSqrt.of(value, prime));
        }
    }

    public static void main(String[] args) {
        new LcSqrtMod().run();
    }
}
