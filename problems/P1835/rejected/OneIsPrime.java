package problems.p1835.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.SegmentedSieve;

/** Verdict: WA. Counts 1, which nothing crosses out. */
public final class OneIsPrime extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        long low = in.nextLong();
        out.println(SegmentedSieve.count(low, in.nextLong()) + (low == 1 ? 1 : 0));
    }

    public static void main(String[] args) {
        new OneIsPrime().run();
    }
}
