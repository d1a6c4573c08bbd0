package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Min25;

/** Luogu P5325: the sum of a multiplicative function that is p^2 - p on primes, by the min_25 sieve. */
public final class P5325 extends Solution {
    private static final int MODULUS = 1000000007;

    @Override
    protected void solve(FastReader in, FastWriter out) {
        out.println(Min25.sum(in.nextLong(), MODULUS, new PowerTimesPredecessor()));
    }

    private static final class PowerTimesPredecessor implements Min25.Multiplicative {
        @Override
        public long[] onPrimes() {
            return new long[] {0, -1, 1};
        }

        @Override
        public long onPrimePower(long prime, int exponent) {
            long power = 1;
            for (int i = 0; i < exponent; i++) {
                power = power * prime % MODULUS;
            }
            return power * (power - 1);
        }
    }

    public static void main(String[] args) {
        new P5325().run();
    }
}
