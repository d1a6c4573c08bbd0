package problems.uva10871.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Primality;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Verdict: TLE. Adds up every run anew. */
public final class SumsEveryRun extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int rows = in.nextInt(); rows > 0; rows--) {
            int[] values =
                    IntStream.range(0, in.nextInt()).map(i -> in.nextInt()).toArray();
            String answer = "";
            for (int length = 2; answer.isEmpty() && length <= values.length; length++) {
                for (int from = 0; answer.isEmpty() && from + length <= values.length; from++) {
                    int sum = Arrays.stream(values, from, from + length).sum();
                    if (Primality.isPrime(sum)) {
                        answer = "Shortest primed subsequence is length " + length + ": "
                                + Arrays.toString(Arrays.copyOfRange(values, from, from + length))
                                        .replaceAll("[^\\d ]", "");
                    }
                }
            }
            out.println(answer.isEmpty() ? "This sequence is anti-primed." : answer);
        }
    }

    public static void main(String[] args) {
        new SumsEveryRun().run();
    }
}
