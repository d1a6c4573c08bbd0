package problems.lctwosquaresum;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter();
        int cases = large ? 100 : rnd.between(1, 5);
        out.println(cases);
        for (; cases > 0; cases--) {
            // Many small primes 4k + 1 give the most pairs.
            out.println(
                    large
                            ? 5L * 5 * 5 * 13 * 13 * 17 * 29 * 37 * 41 * 53 * 61 * 73 * rnd.pick(89, 97, 101, 109)
                            : rnd.between(0, 100_000));
        }
        out.flush();
    }
}
