package problems.uva10168.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Goldbach;
import java.util.Arrays;

/** Verdict: WA. Misses that 8 is 2 + 2 + 2 + 2. */
public final class EightIsImpossible extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        while (in.hasNext()) {
            long n = in.nextLong();
            out.println(
                    n <= 8
                            ? "Impossible."
                            : Arrays.toString(Goldbach.fourPrimes(n)).replaceAll("[^\\d ]", ""));
        }
    }

    public static void main(String[] args) {
        new EightIsImpossible().run();
    }
}
