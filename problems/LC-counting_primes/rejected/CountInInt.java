package problems.lccountingprimes.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PrimeCount;

/** Verdict: WA. Keeps the count in an int. */
public final class CountInInt extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int count = (int) PrimeCount.upTo(in.nextLong());
        out.println(count);
    }

    public static void main(String[] args) {
        new CountInInt().run();
    }
}
