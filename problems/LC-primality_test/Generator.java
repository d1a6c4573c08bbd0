package problems.lcprimalitytest;

import cp.gen.Rnd;
import cp.io.FastWriter;
import java.util.stream.LongStream;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter(System.out);
        long[] primes = LongStream.range(0, large ? 100 : 1)
                .map(i -> rnd.prime(2, 1_000_000_000_000_000_000L))
                .toArray();
        int queries = large ? 100_000 : rnd.between(1, 10);
        out.println(queries);
        for (; queries > 0; queries--) {
            out.println(rnd.oneIn(2) ? rnd.pick(primes) : rnd.between(1, large ? 1_000_000_000_000_000_000L : 1000));
        }
        out.flush();
    }
}
