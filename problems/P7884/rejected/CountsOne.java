package problems.p7884.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PrimeCount;

/** Verdict: WA. Takes 1 for a prime, as a bare inclusion and exclusion does. */
public final class CountsOne extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        out.println(PrimeCount.upTo(in.nextLong()) + 1);
    }

    public static void main(String[] args) {
        new CountsOne().run();
    }
}
