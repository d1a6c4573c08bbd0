package problems.lckthrootmod;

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
        int cases = large ? 5000 : rnd.between(1, 5);
        out.println(cases);
        for (; cases > 0; cases--) {
            long k = large ? rnd.prime(3000, 12_000) : rnd.between(0, 100);
            while (large && !BigInteger.valueOf(6 * k * k + 1).isProbablePrime(40)) {
                k = rnd.prime(3000, 12_000);
            }
            long prime = large ? 6 * k * k + 1 : rnd.prime(2, 1000);
            BigInteger value = BigInteger.valueOf(rnd.between(0, prime - 1));
            out.println(k, large ? value.modPow(BigInteger.valueOf(k), BigInteger.valueOf(prime)) : value, prime);
        }
        out.flush();
    }
}
