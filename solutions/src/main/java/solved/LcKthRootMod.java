package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.modular.ModularRoot;

/** Library Checker, Kth Root (Mod): one prime power of gcd(K, P - 1) at a time, as Adleman, Manders and Miller do. */
public final class LcKthRootMod extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long k = in.nextLong();
            long value = in.nextLong();
            long prime = in.nextLong();
            out.println(ModularRoot.of(value, k, prime));
        }
    }

    public static void main(String[] args) {
        new LcKthRootMod().run();
    }
}
