package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PrimeCount;

/** Library Checker, Counting Primes. */
public final class LcCountingPrimes extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        out.println(PrimeCount.upTo(in.nextLong()));
    }

    public static void main(String[] args) {
        new LcCountingPrimes().run();
    }
}
