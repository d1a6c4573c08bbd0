package problems.p4718;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter();
        int cases = large ? 350 : rnd.between(1, 5);
        out.println(cases);
        for (; cases > 0; cases--) {
            out.println(
                    large
                            ? rnd.prime(900_000_000, 1_000_000_000) * rnd.prime(900_000_000, 1_000_000_000)
                            : rnd.between(2L, 1_000_000L) * rnd.between(1L, 1_000_000L));
        }
        out.flush();
    }
}
