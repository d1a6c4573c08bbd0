package solved;

import cp.convolution.Convolution;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Library Checker, Convolution: the number-theoretic transform. */
public final class LcConvolutionMod extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int n = in.nextInt();
        int m = in.nextInt();
        out.println(Convolution.of(in.nextInts(n), in.nextInts(m)));
    }

    public static void main(String[] args) {
        new LcConvolutionMod().run();
    }
}
