package problems.lcdiscretelogarithmmod;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter();
        int cases = large ? 100 : rnd.between(1, 5);
        out.println(cases);
        for (; cases > 0; cases--) {
            long modulus = large ? rnd.prime(990_000_000, 1_000_000_000) : rnd.between(1, 200);
            out.println(rnd.longs(2, 0, modulus - 1), modulus);
        }
        out.flush();
    }
}
