package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.SegmentedSieve;

/** Luogu P1835: how many primes lie in a short range of large numbers? Sieve that range alone. */
public final class P1835 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        long low = in.nextLong();
        long high = in.nextLong();
        out.println(SegmentedSieve.count(low, high));
    }

    public static void main(String[] args) {
        new P1835().run();
    }
}
