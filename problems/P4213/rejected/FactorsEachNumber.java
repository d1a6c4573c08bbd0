package problems.p4213.rejected;

import cp.divisors.PrimePowers;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import java.util.stream.IntStream;

/** Verdict: TLE. Factors every number up to n. */
public final class FactorsEachNumber extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long totients = 0;
            long moebius = 0;
            for (long i = in.nextLong(); i >= 1; i--) {
                PrimePowers factors = new PrimePowers(i);
                totients += factors.totient();
                boolean squareFree = IntStream.range(0, factors.count()).allMatch(j -> factors.exponent(j) == 1);
                moebius += squareFree ? 1 - factors.count() % 2 * 2 : 0;
            }
            out.println(totients, moebius);
        }
    }

    public static void main(String[] args) {
        new FactorsEachNumber().run();
    }
}
