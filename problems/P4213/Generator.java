package problems.p4213;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter();
        int cases = large ? 10 : rnd.between(1, 10);
        out.println(cases);
        for (; cases > 0; cases--) {
            out.println(large ? Integer.MAX_VALUE - cases + 1 : rnd.between(1, 1_000_000));
        }
        out.flush();
    }
}
