package problems.p1865.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PrimeTable;

/** Verdict: WA. Takes 0 for a valid left end. */
public final class AllowsZero extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int queries = in.nextInt();
        PrimeTable primes = PrimeTable.upTo(in.nextInt());
        for (; queries > 0; queries--) {
            int low = in.nextInt();
            int high = in.nextInt();
            out.println(low < 0 || high > primes.limit() ? "Crossing the line" : "" + primes.countBetween(low, high));
        }
    }

    public static void main(String[] args) {
        new AllowsZero().run();
    }
}
