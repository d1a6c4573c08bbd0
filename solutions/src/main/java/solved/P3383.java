package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PrimeTable;

/** Luogu P3383: the k-th prime, a million times. List the primes once, then look each one up. */
public final class P3383 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int[] primes = PrimeTable.upTo(in.nextInt()).primes();
        int[] batch = new int[64];
        for (int left = in.nextInt(); left > 0; left -= batch.length) {
            answer(Math.min(left, batch.length), batch, primes, in, out);
        }
    }

    /** The look-ups of a batch follow each other closely, so that their cache misses overlap. */
    private static void answer(int count, int[] batch, int[] primes, FastReader in, FastWriter out) {
        for (int i = 0; i < count; i++) {
            batch[i] = in.nextInt();
        }
        for (int i = 0; i < count; i++) {
            batch[i] = primes[batch[i] - 1];
        }
        for (int i = 0; i < count; i++) {
            out.println(batch[i]);
        }
    }

    public static void main(String[] args) {
        new P3383().run();
    }
}
