package problems.poj3641.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.math.Modular;
import cp.primes.Primality;

/** Verdict: WA. Tests a^(p - 1) = 1, which is wrong where a and p share a factor. */
public final class AssumesCoprime extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int p = in.nextInt(); p != 0; p = in.nextInt()) {
            int base = in.nextInt();
            out.println(Modular.power(base, p - 1, p) == 1 && !Primality.isPrime(p) ? "yes" : "no");
        }
    }

    public static void main(String[] args) {
        new AssumesCoprime().run();
    }
}
