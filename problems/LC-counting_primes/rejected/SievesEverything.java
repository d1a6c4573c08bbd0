package problems.lccountingprimes.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.IntervalSieve;

/** Verdict: TLE. Sieves all the way to N. */
public final class SievesEverything extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        long n = in.nextLong();
        long count = 0;
        for (long low = 0; low <= n; low += 1_000_000) {
            for (boolean prime : IntervalSieve.sieve(low, Math.min(n, low + 999_999))) {
                count += prime ? 1 : 0;
            }
        }
        out.println(count);
    }

    public static void main(String[] args) {
        new SievesEverything().run();
    }
}
