package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Min25;

/** Library Checker, Sum of Multiplicative Function, with f(p^e) = ae + bp. On primes that is a polynomial: min_25. */
public final class LcSumOfMultiplicativeFunction extends Solution {
    private record Linear(long a, long b) implements Min25.Multiplicative {
        @Override
        public long[] onPrimes() {
            return new long[] {a, b};
        }

        @Override
        public long onPrimePower(long prime, int exponent) {
            return a * exponent + b * prime;
        }
    }

    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            out.println(Min25.sum(in.nextLong(), 469762049, new Linear(in.nextLong(), in.nextLong())));
        }
    }

    public static void main(String[] args) {
        new LcSumOfMultiplicativeFunction().run();
    }
}
