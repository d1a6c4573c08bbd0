package problems.poj1811;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter(System.out);
        int cases = large ? 20 : rnd.between(1, 5);
        out.println(cases);
        for (; cases > 0; cases--) {
            out.println(
                    large
                            ? rnd.prime(1 << 26, (1 << 27) - 1) * rnd.prime(1 << 26, (1 << 27) - 1)
                            : rnd.between(1L, 100_000L) * rnd.prime(2, 100_000));
        }
        out.flush();
    }
}
