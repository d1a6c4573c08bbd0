package problems.uva10168;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter(System.out);
        int count = large ? 100_000 : rnd.between(1, 10);
        for (int n : rnd.ints(count, large ? 1 : -3, large ? 10_000_000 : 200)) {
            out.println(n);
        }
        out.flush();
    }
}
