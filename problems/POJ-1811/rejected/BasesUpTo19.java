package problems.poj1811.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Fermat;
import cp.primes.PollardRho;
import cp.primes.Primality;

/** Verdict: WA. Miller-Rabin with the prime bases up to 19, which 341550071728321 passes. */
public final class BasesUpTo19 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long n = in.nextLong();
            long least = passes(n) ? n : PollardRho.leastPrimeFactor(n);
            out.println(least == n ? "Prime" : "" + least);
        }
    }

    public static void main(String[] args) {
        new BasesUpTo19().run();
    }

    private static boolean passes(long n) {
        if (n < 100) {
            return Primality.isPrime(n);
        }
        for (long base : new long[] {2, 3, 5, 7, 11, 13, 17, 19}) {
            if (!Fermat.passes(n, base) || Fermat.nontrivialRootOfOne(n, base) != 0) {
                return false;
            }
        }
        return true;
    }
}
