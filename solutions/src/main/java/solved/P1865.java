package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PrimeTable;

/** Luogu P1865: how many primes lie in [l, r]? Sieve once, then subtract prefix counts. */
public final class P1865 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int queries = in.nextInt();
        int limit = in.nextInt();
        PrimeTable primes = PrimeTable.upTo(limit);
        while (queries-- > 0) {
            int low = in.nextInt();
            int high = in.nextInt();
            if (low < 1 || high > limit) {
                out.println("Crossing the line");
            } else {
                out.println(primes.countBetween(low, high));
            }
        }
    }

    public static void main(String[] args) {
        new P1865().run();
    }
}
