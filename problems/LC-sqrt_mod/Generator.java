package problems.lcsqrtmod;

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
            long prime = large ? 998_244_353 : rnd.prime(2, 1000);
            out.println(rnd.between(0, prime - 1), prime);
        }
        out.flush();
    }
}
