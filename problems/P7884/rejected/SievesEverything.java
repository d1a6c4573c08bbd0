package problems.p7884.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.SegmentedSieve;

/** Verdict: TLE. Sieves the whole range. */
public final class SievesEverything extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        out.println(SegmentedSieve.count(1, in.nextLong()));
    }

    public static void main(String[] args) {
        new SievesEverything().run();
    }
}
