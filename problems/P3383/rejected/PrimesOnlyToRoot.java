package problems.p3383.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Eratosthenes;
import java.util.Arrays;

/** Verdict: WA. The sieve lists primes in its outer loop, which stops at the root of n. */
public final class PrimesOnlyToRoot extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int limit = in.nextInt();
        int[] listed = Arrays.copyOf(Eratosthenes.primes((int) Math.sqrt(limit)), 6_000_000);
        for (int queries = in.nextInt(); queries > 0; queries--) {
            out.println(listed[in.nextInt() - 1]);
        }
    }

    public static void main(String[] args) {
        new PrimesOnlyToRoot().run();
    }
}
