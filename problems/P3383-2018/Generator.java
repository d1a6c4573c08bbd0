package problems.p33832018;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter(System.out);
        int limit = large ? 10_000_000 : rnd.between(1, 1000);
        int queries = large ? 100_000 : rnd.between(1, 10);
        out.print(limit).print(' ').println(queries);
        for (int n : rnd.ints(queries, 1, limit)) {
            out.println(n);
        }
        out.flush();
    }
}
