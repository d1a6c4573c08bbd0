package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.TotientSum;

/** Library Checker, Sum of Totient Function. */
public final class LcSumOfTotientFunction extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        out.println(TotientSum.upTo(in.nextLong(), 998244353));
    }

    public static void main(String[] args) {
        new LcSumOfTotientFunction().run();
    }
}
