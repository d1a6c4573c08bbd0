package problems.p33832018.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Primality;

/** Verdict: WA. The filter by 6k - 1 and 6k + 1 also turns 2 and 3 away. */
public final class ModSixRejectsSmallPrimes extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        in.nextInt();
        for (int queries = in.nextInt(); queries > 0; queries--) {
            int n = in.nextInt();
            out.println((n % 6 == 1 || n % 6 == 5) && Primality.isPrime(n) ? "Yes" : "No");
        }
    }

    public static void main(String[] args) {
        new ModSixRejectsSmallPrimes().run();
    }
}
