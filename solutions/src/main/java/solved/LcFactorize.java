package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Factorization;

/** Library Checker, Factorize. */
public final class LcFactorize extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int queries = in.nextInt(); queries > 0; queries--) {
            long[] factors = Factorization.primeFactors(in.nextLong());
            out.print(factors.length);
            for (long factor : factors) {
                out.print(' ').print(factor);
            }
            out.println();
        }
    }

    public static void main(String[] args) {
        new LcFactorize().run();
    }
}
