package problems.lcprimitiveroot;

import cp.gen.StrictReader;
import java.math.BigInteger;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        for (long cases = in.numberThenLineEnd(1, 100); cases > 0; cases--) {
            long prime = in.numberThenLineEnd(2, 1_000_000_000_000_000_000L);
            in.require(BigInteger.valueOf(prime).isProbablePrime(30), "expected a prime");
        }
        in.end();
    }
}
