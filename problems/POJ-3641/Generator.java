package problems.poj3641;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter(System.out);
        for (int pairs = large ? 50_000 : rnd.between(1, 10); pairs > 0; pairs--) {
            int p = large && pairs % 2 == 0
                    ? (int) rnd.pick(999_999_937, 999_999_929, 999_999_893, 993_905_641)
                    : rnd.between(3, large ? 1_000_000_000 : 600);
            out.print(p).print(' ').println(rnd.between(2, p - 1));
        }
        out.println("0 0");
        out.flush();
    }
}
