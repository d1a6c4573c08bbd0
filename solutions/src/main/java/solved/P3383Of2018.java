package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PrimeTable;

/** Luogu P3383 as it stood in 2018: is each number prime? Sieve once, then look each one up. */
public final class P3383Of2018 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        PrimeTable primes = PrimeTable.upTo(in.nextInt());
        for (int queries = in.nextInt(); queries > 0; queries--) {
            out.println(primes.isPrime(in.nextInt()) ? "Yes" : "No");
        }
    }

    public static void main(String[] args) {
        new P3383Of2018().run();
    }
}
