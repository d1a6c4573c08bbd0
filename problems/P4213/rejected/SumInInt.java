package problems.p4213.rejected;

import cp.divisors.Mertens;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: WA. Keeps the sum of phi in an int. */
public final class SumInInt extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        Mertens sums = new Mertens(Integer.MAX_VALUE);
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long n = in.nextLong();
            out.println((int) sums.totientSum(n), sums.moebiusSum(n));
        }
    }

    public static void main(String[] args) {
        new SumInInt().run();
    }
}
