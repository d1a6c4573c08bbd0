package problems.hdu2138;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter(System.out);
        for (int cases = large ? 200 : rnd.between(1, 3); cases > 0; cases--) {
            int count = large ? 1000 : rnd.between(1, 8);
            out.println(count);
            for (int i = 0; i < count; i++) {
                out.print(i == 0 ? "" : " ")
                        .print(
                                large
                                        ? rnd.between(1 << 30, Integer.MAX_VALUE) | 1
                                        : rnd.between(2, (int) rnd.pick(100, 1_000_000, Integer.MAX_VALUE)));
            }
            out.println();
        }
        out.flush();
    }
}
