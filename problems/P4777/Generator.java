package problems.p4777;

import cp.gen.Rnd;
import cp.io.FastWriter;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter();
        long x = rnd.between(0, 1_000_000_000_000_000_000L);
        long[] parts = rnd.longs(3, large ? 900_000 : 1, large ? 1_000_000 : 30);
        int cases = large ? 100_000 : rnd.between(1, 5);
        out.println(cases);
        for (; cases > 0; cases--) {
            int first = rnd.between(0, 2);
            long modulus = parts[first] * parts[(first + 1) % 3];
            long rest = x % modulus;
            out.println(modulus, rest + modulus * rnd.between(0, Math.min(2, (1_000_000_000_000L - rest) / modulus)));
        }
        out.flush();
    }
}
