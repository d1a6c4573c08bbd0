package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PrimeCount;

/** Luogu P7884: how many primes are there up to 10^13? Count them without listing them. */
public final class P7884 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        out.println(PrimeCount.upTo(in.nextLong()));
    }

    public static void main(String[] args) {
        new P7884().run();
    }
}
