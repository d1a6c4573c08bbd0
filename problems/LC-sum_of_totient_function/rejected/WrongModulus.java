package problems.lcsumoftotientfunction.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.TotientSum;

/** Verdict: WA. Reduces modulo 10^9 + 7 out of habit. */
public final class WrongModulus extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        out.println(TotientSum.upTo(in.nextLong(), 1_000_000_007));
    }

    public static void main(String[] args) {
        new WrongModulus().run();
    }
}
