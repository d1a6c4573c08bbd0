package problems.lccountingsquarefrees.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Factorization;
import java.util.stream.LongStream;

/** Verdict: TLE. Finds each mu(d) by factoring. */
public final class FactorsEachTerm extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        long n = in.nextLong();
        long count = 0;
        for (long d = 1; d * d <= n; d++) {
            long[] factors = Factorization.primeFactors(d);
            if (LongStream.of(factors).distinct().count() == factors.length) {
                count += n / (d * d) * (1 - factors.length % 2 * 2);
            }
        }
        out.println(count);
    }

    public static void main(String[] args) {
        new FactorsEachTerm().run();
    }
}
