package problems.lcsumofmultiplicativefunction.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Factorization;
import java.util.Map;

/** Verdict: WA. Uses f(p) for every power of p, and stops at 10^4. */
public final class IgnoresExponent extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long n = in.nextLong();
            long a = in.nextLong();
            long b = in.nextLong();
            long sum = 0;
            for (long i = 1; i <= Math.min(n, 10_000); i++) {
                long value = 1;
                for (Map.Entry<Long, Integer> power :
                        Factorization.primePowers(i).entrySet()) {
                    value = value * ((a + b * (power.getKey() % 469762049)) % 469762049) % 469762049;
                }
                sum = (sum + value) % 469762049;
            }
            out.println(sum);
        }
    }

    public static void main(String[] args) {
        new IgnoresExponent().run();
    }
}
