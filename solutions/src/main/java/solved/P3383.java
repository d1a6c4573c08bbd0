package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PrimeList;

/** Luogu P3383: the k-th prime, a million times. List the primes once, then look each one up. */
public final class P3383 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        PrimeList primes = PrimeList.upTo(in.nextInt());
        int[] queries = new int[in.nextInt()];
        for (int i = 0; i < queries.length; i++) {
            queries[i] = in.nextInt();
        }
        // In a loop of their own, the cache misses of the look-ups overlap.
        for (int i = 0; i < queries.length; i++) {
            queries[i] = primes.nth(queries[i]);
        }
        for (int prime : queries) {
            out.println(prime);
        }
    }

    public static void main(String[] args) {
        new P3383().run();
    }
}
