package problems.p3811;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter();
        int n = large ? 3_000_000 : rnd.between(1, 30);
        out.println(n, large ? rnd.prime(20_000_000, 20_000_527) : rnd.prime(n + 1, 1000));
        out.flush();
    }
}
