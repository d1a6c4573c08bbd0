package problems.lcconvolutionmod;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter();
        int[] lengths = rnd.ints(2, large ? 524_288 : 1, large ? 524_288 : 40);
        out.println(lengths);
        for (int length : lengths) {
            out.println(rnd.ints(length, 0, 998_244_352));
        }
        out.flush();
    }
}
