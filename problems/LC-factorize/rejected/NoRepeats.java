package problems.lcfactorize.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Factorization;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Verdict: WA. Prints each prime once. */
public final class NoRepeats extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int queries = in.nextInt(); queries > 0; queries--) {
            long[] factors = Arrays.stream(Factorization.primeFactors(in.nextLong()))
                    .distinct()
                    .toArray();
            out.println(factors.length
                    + Arrays.stream(factors).mapToObj(factor -> " " + factor).collect(Collectors.joining()));
        }
    }

    public static void main(String[] args) {
        new NoRepeats().run();
    }
}
