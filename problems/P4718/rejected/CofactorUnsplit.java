package problems.p4718.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PollardRho;

/** Verdict: WA. Takes the cofactor of the least prime for a prime. */
public final class CofactorUnsplit extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long n = in.nextLong();
            long least = PollardRho.leastPrimeFactor(n);
            out.println(least == n ? "Prime" : Long.toString(n / least));
        }
    }

    public static void main(String[] args) {
        new CofactorUnsplit().run();
    }
}
