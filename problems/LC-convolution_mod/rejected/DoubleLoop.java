package problems.lcconvolutionmod.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: TLE. Multiplies every pair. */
public final class DoubleLoop extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int[] lengths = in.nextInts(2);
        long[] first = in.nextLongs(lengths[0]);
        long[] result = new long[lengths[0] + lengths[1] - 1];
        for (int j = 0; j < lengths[1]; j++) {
            long factor = in.nextLong();
            for (int i = 0; i < first.length; i++) {
                result[i + j] = (result[i + j] + first[i] * factor) % 998_244_353;
            }
        }
        out.println(result);
    }

    public static void main(String[] args) {
        new DoubleLoop().run();
    }
}
