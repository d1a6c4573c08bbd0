package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Library Checker, Many A + B: all the work is reading and writing. */
public final class LcManyAplusb extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            out.println(in.nextLong() + in.nextLong());
        }
    }

    public static void main(String[] args) {
        new LcManyAplusb().run();
    }
}
