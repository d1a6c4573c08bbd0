package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PrimeRuns;

/** UVa 10871: the shortest run of two or more values with a prime sum. */
public final class Uva10871 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int rows = in.nextInt(); rows > 0; rows--) {
            int[] sums = new int[in.nextInt() + 1];
            for (int i = 1; i < sums.length; i++) {
                sums[i] = sums[i - 1] + in.nextInt();
            }
            int[] run = PrimeRuns.shortest(sums);
            if (run.length == 0) {
                out.println("This sequence is anti-primed.");
                continue;
            }
            out.print("Shortest primed subsequence is length ")
                    .print(run[1] - run[0])
                    .print(':');
            for (int i = run[0]; i < run[1]; i++) {
                out.print(' ').print(sums[i + 1] - sums[i]);
            }
            out.println();
        }
    }

    public static void main(String[] args) {
        new Uva10871().run();
    }
}
