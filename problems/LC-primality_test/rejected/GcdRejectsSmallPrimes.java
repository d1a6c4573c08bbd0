package problems.lcprimalitytest.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.math.Gcd;
import cp.primes.Primality;

/** Verdict: WA. The gcd with a primorial also turns its own primes away. */
public final class GcdRejectsSmallPrimes extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int queries = in.nextInt(); queries > 0; queries--) {
            long n = in.nextLong();
            out.println(Gcd.binary(n, 30030) == 1 && Primality.isPrime(n) ? "Yes" : "No");
        }
    }

    public static void main(String[] args) {
        new GcdRejectsSmallPrimes().run();
    }
}
