package solved;

import cp.divisors.SquareFree;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Library Checker, Counting Square-free Integers: the sum of mu(d) floor(N / d^2), with the large d in blocks. */
public final class LcCountingSquarefrees extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        out.println(SquareFree.countUpTo(in.nextLong()));
    }

    public static void main(String[] args) {
        new LcCountingSquarefrees().run();
    }
}
