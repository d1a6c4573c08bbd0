package problems.p5325.rejected;

import cp.divisors.PrimePowers;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: TLE. Factors every number up to n. */
public final class FactorsEachNumber extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        long sum = 0;
        for (long i = in.nextLong(); i >= 1; i--) {
            PrimePowers factors = new PrimePowers(i);
            long value = i % 1_000_000_007;
            for (int j = 0; j < factors.count(); j++) {
                value = (factors.power(j) - 1) % 1_000_000_007 * value % 1_000_000_007;
            }
            sum = (sum + value) % 1_000_000_007;
        }
        out.println(sum);
    }

    public static void main(String[] args) {
        new FactorsEachNumber().run();
    }
}
