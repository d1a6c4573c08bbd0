package problems.lcsumofmultiplicativefunction;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter(System.out);
        int cases = large ? 1 : rnd.between(1, 4);
        out.println(cases);
        for (; cases > 0; cases--) {
            out.print(large ? 100_000_000_000L : rnd.between(1, 3000))
                    .print(' ')
                    .print(rnd.between(0, 469762048))
                    .print(' ')
                    .println(rnd.between(0, 469762048));
        }
        out.flush();
    }
}
