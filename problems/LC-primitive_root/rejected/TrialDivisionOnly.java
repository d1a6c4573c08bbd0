package problems.lcprimitiveroot.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.math.Modular;
import cp.primes.TrialDivision;
import java.util.stream.LongStream;

/** Verdict: TLE. Factors p - 1 by trial division. */
public final class TrialDivisionOnly extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long prime = in.nextLong();
            long[] factors = TrialDivision.primeFactors(prime - 1);
            out.println(LongStream.range(1, prime)
                    .filter(root ->
                            LongStream.of(factors).allMatch(q -> Modular.power(root, (prime - 1) / q, prime) != 1))
                    .findFirst()
                    .orElseThrow());
        }
    }

    public static void main(String[] args) {
        new TrialDivisionOnly().run();
    }
}
