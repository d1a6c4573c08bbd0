package problems.lcsumoftotientfunction.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Factorization;
import java.util.stream.LongStream;

/** Verdict: TLE. Factors every number up to N. */
public final class FactorsEachNumber extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        out.println(LongStream.rangeClosed(1, in.nextLong())
                .map(Factorization::totient)
                .reduce(0, (sum, phi) -> (sum + phi) % 998244353));
    }

    public static void main(String[] args) {
        new FactorsEachNumber().run();
    }
}
