package problems.p5325.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.math.Modular;
import cp.primes.Min25;

/** Verdict: WA. Uses p^k (p - 1), which is right only for k = 1. */
public final class WrongOnHigherPowers extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        out.println(Min25.sum(in.nextLong(), 1_000_000_007, new Min25.Multiplicative() {
            @Override
            public long[] onPrimes() {
                return new long[] {0, -1, 1};
            }

            @Override
            public long onPrimePower(long prime, int exponent) {
                return Modular.power(prime, exponent, 1_000_000_007) * (prime - 1);
            }
        }));
    }

    public static void main(String[] args) {
        new WrongOnHigherPowers().run();
    }
}
