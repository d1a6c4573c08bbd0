package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Goldbach;
import cp.primes.PrimeTable;

/** UVa 10168: N as a sum of four primes. Two small ones leave a Goldbach pair. */
public final class Uva10168 extends Solution {
    private final PrimeTable primes = PrimeTable.upTo(10000000);

    @Override
    protected void solve(FastReader in, FastWriter out) {
        while (in.hasNext()) {
            answer(in.nextLong(), out);
        }
    }

    private void answer(long n, FastWriter out) {
        if (n < 8) {
            out.println("Impossible.");
        } else {
            int[] four = Goldbach.fourPrimes((int) n, primes);
            out.print(four[0])
                    .print(' ')
                    .print(four[1])
                    .print(' ')
                    .print(four[2])
                    .print(' ')
                    .println(four[3]);
        }
    }

    public static void main(String[] args) {
        new Uva10168().run();
    }
}
