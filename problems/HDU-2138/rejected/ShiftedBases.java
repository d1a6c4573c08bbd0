package problems.hdu2138.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Fermat;
import cp.primes.Primality;

/** Verdict: WA. Miller-Rabin with 2, 7 and 61 each raised by two, which 314821 passes. */
public final class ShiftedBases extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        while (in.hasNext()) {
            int primes = 0;
            for (int left = in.nextInt(); left > 0; left--) {
                int n = in.nextInt();
                primes += passes(n) ? 1 : 0;
            }
            out.println(primes);
        }
    }

    public static void main(String[] args) {
        new ShiftedBases().run();
    }

    private static boolean passes(long n) {
        if (n < 100) {
            return Primality.isPrime(n);
        }
        for (long base : new long[] {4, 9, 63}) {
            if (!Fermat.passes(n, base) || Fermat.nontrivialRootOfOne(n, base) != 0) {
                return false;
            }
        }
        return true;
    }
}
