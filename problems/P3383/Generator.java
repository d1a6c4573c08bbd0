package problems.p3383;

import cp.gen.Rnd;
import cp.io.FastWriter;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter(System.out);
        int limit = large ? 100_000_000 : rnd.between(2, 2000);
        int queries = large ? 1_000_000 : rnd.between(1, 10);
        int primes = large
                ? 5_761_455
                : (int) IntStream.rangeClosed(2, limit)
                        .filter(n -> BigInteger.valueOf(n).isProbablePrime(40))
                        .count();
        out.print(limit).print(' ').println(queries);
        for (int k : rnd.ints(queries, 1, primes)) {
            out.println(k);
        }
        out.flush();
    }
}
