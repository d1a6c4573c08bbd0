package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Factorization;

/** Luogu P4718: the largest prime factor. Factor the number, and take the last. */
public final class P4718 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long[] factors = Factorization.primeFactors(in.nextLong());
            if (factors.length == 1) {
                out.println("Prime");
            } else {
                out.println(factors[factors.length - 1]);
            }
        }
    }

    public static void main(String[] args) {
        new P4718().run();
    }
}
