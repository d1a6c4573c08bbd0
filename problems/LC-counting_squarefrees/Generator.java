package problems.lccountingsquarefrees;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter();
        out.println(large ? 1_000_000_000_000_000_000L : rnd.between(1, 1_000_000_000_000L));
        out.flush();
    }
}
