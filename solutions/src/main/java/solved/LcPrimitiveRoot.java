package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.modular.MultiplicativeOrder;

/** Library Checker, Primitive Root: try 2, 3, 4 and so on against the prime factors of p - 1. */
public final class LcPrimitiveRoot extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            out.println(MultiplicativeOrder.primitiveRoot(in.nextLong()));
        }
    }

    public static void main(String[] args) {
        new LcPrimitiveRoot().run();
    }
}
