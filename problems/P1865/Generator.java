package problems.p1865;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter(System.out);
        int queries = large ? 1000 : rnd.between(1, 10);
        int limit = large ? 1_000_000 : rnd.between(1, 300);
        out.print(queries).print(' ').println(limit);
        for (int i = 0; i < queries; i++) {
            int low = large ? rnd.between(1, limit / 10) : rnd.between(-2, limit + 2);
            out.print(low).print(' ').println(rnd.between(large ? limit - limit / 10 : low, limit + 2));
        }
        out.flush();
    }
}
