package problems.lcsqrtmod;

import cp.gen.StrictReader;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        Set<Long> primes = new HashSet<>();
        for (long cases = in.numberThenLineEnd(1, 100_000); cases > 0; cases--) {
            long prime = in.numberThenLineEnd(in.numberThenSpace(0, 1_000_000_000) + 1, 1_000_000_000);
            in.require(!primes.add(prime) || BigInteger.valueOf(prime).isProbablePrime(30), "expected a prime");
        }
        in.end();
    }
}
