package solved;

import cp.divisors.Mertens;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Luogu P4213: the sums of phi and of mu, by Du's sieve with one table for all cases. */
public final class P4213 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        Mertens sums = new Mertens(Integer.MAX_VALUE);
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long n = in.nextLong();
            out.print(sums.totientSum(n)).print(' ').println(sums.moebiusSum(n));
        }
    }

    public static void main(String[] args) {
        new P4213().run();
    }
}
