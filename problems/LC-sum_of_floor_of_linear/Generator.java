package problems.lcsumofflooroflinear;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter();
        int cases = large ? 100_000 : rnd.between(1, 5);
        out.println(cases);
        for (; cases > 0; cases--) {
            long[] sizes = rnd.longs(2, large ? 900_000_000 : 1, large ? 1_000_000_000 : 100);
            out.println(sizes, rnd.longs(2, 0, sizes[1] - 1));
        }
        out.flush();
    }
}
