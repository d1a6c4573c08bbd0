package solved;

import cp.integers.FloorSum;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Library Checker, Sum of Floor of Linear: count the lattice points by columns and by rows in turn. */
public final class LcSumOfFloorOfLinear extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long n = in.nextLong();
            long m = in.nextLong();
            long a = in.nextLong();
            long b = in.nextLong();
            out.println(FloorSum.of(n, m, a, b));
        }
    }

    public static void main(String[] args) {
        new LcSumOfFloorOfLinear().run();
    }
}
