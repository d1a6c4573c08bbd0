package problems.poj1811.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PollardRho;

/** Verdict: WA. Reads through a double, as StreamTokenizer does, and loses digits above 2^53. */
public final class ReadsDoubles extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long n = (long) in.nextDouble();
            long least = PollardRho.leastPrimeFactor(n);
            out.println(least == n ? "Prime" : "" + least);
        }
    }

    public static void main(String[] args) {
        new ReadsDoubles().run();
    }
}
