package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Primality;

/** Library Checker, Primality Test. */
public final class LcPrimalityTest extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int queries = in.nextInt(); queries > 0; queries--) {
            out.println(Primality.isPrime(in.nextLong()) ? "Yes" : "No");
        }
    }

    public static void main(String[] args) {
        new LcPrimalityTest().run();
    }
}
