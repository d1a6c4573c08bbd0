package problems.hdu2138.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Fermat;

/** Verdict: WA. A Fermat test alone, which 561 passes. */
public final class FermatOnly extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        while (in.hasNext()) {
            int primes = 0;
            for (int left = in.nextInt(); left > 0; left--) {
                int n = in.nextInt();
                primes += Fermat.passes(n, 2) && Fermat.passes(n, 3) ? 1 : 0;
            }
            out.println(primes);
        }
    }

    public static void main(String[] args) {
        new FermatOnly().run();
    }
}
