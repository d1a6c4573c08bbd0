package problems.p1835;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter();
        long high = large ? Integer.MAX_VALUE : rnd.between(1, 100_000);
        out.println(large ? high - 1_000_000 : rnd.between(1, high), high);
        out.flush();
    }
}
