package problems.lcfactorize.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.TrialDivision;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Verdict: TLE. Divides by every number up to the root. */
public final class TrialDivisionOnly extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int queries = in.nextInt(); queries > 0; queries--) {
            long[] factors = TrialDivision.primeFactors(in.nextLong());
            out.println(factors.length
                    + Arrays.stream(factors).mapToObj(factor -> " " + factor).collect(Collectors.joining()));
        }
    }

    public static void main(String[] args) {
        new TrialDivisionOnly().run();
    }
}
