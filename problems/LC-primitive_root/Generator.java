package problems.lcprimitiveroot;

import cp.gen.Rnd;
import cp.io.FastWriter;
import java.math.BigInteger;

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
            out.println(large ? hardPrime(rnd) : rnd.prime(2, 10_000));
        }
        out.flush();
    }

    /** One above twice a product of two large primes. */
    private static long hardPrime(Rnd rnd) {
        while (true) {
            long candidate = 2 * rnd.prime(600_000_000, 700_000_000) * rnd.prime(600_000_000, 700_000_000) + 1;
            if (BigInteger.valueOf(candidate).isProbablePrime(40)) {
                return candidate;
            }
        }
    }
}
