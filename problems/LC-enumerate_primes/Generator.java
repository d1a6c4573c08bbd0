package problems.lcenumerateprimes;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter(System.out);
        int limit = large ? 500_000_000 : rnd.between(1, 1000);
        int step = large ? 27 : rnd.between(1, Math.min(limit, 20));
        out.print(limit).print(' ').print(step).print(' ').println(rnd.between(0, step - 1));
        out.flush();
    }
}
