package problems.lcconvolutionmod.rejected;

import cp.convolution.Convolution;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: WA. Works modulo 10^9 + 7. */
public final class OtherModulus extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int n = in.nextInt();
        int m = in.nextInt();
        out.println(Convolution.of(in.nextInts(n), in.nextInts(m), 1_000_000_007));
    }

    public static void main(String[] args) {
        new OtherModulus().run();
    }
}
