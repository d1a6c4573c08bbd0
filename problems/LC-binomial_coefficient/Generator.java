package problems.lcbinomialcoefficient;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter();
        int queries = large ? 200_000 : rnd.between(1, 5);
        out.println(queries, large ? 531_441 : rnd.between(1, 1000));
        for (; queries > 0; queries--) {
            long n = 0;
            long k = 0;
            // Few borrows in base 3, so that the answer modulo 3^12 is seldom 0.
            for (int digits = large ? 37 : rnd.between(1, 8); digits > 0; digits--) {
                int digit = rnd.between(0, 2);
                k = 3 * k + rnd.between(0, k < n && rnd.oneIn(4) ? 2 : digit);
                n = 3 * n + digit;
            }
            out.println(n, k);
        }
        out.flush();
    }
}
