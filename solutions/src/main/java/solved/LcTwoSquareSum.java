package solved;

import cp.integers.TwoSquares;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Library Checker, Represent A Number As Two Square Sum: factor N among the Gaussian integers. */
public final class LcTwoSquareSum extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long[][] pairs = TwoSquares.all(in.nextLong());
            out.println(pairs.length);
            for (long[] pair : pairs) {
                out.print(pair[0]).print(' ').println(pair[1]);
            }
        }
    }

    public static void main(String[] args) {
        new LcTwoSquareSum().run();
    }
}
