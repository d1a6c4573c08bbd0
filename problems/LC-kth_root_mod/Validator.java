package problems.lckthrootmod;

import cp.gen.StrictReader;
import java.math.BigInteger;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        for (long cases = in.numberThenLineEnd(1, 5000); cases > 0; cases--) {
            in.numberThenSpace(0, 1_000_000_000);
            long prime = in.numberThenLineEnd(in.numberThenSpace(0, 1_000_000_000) + 1, 1_000_000_000);
            in.require(BigInteger.valueOf(prime).isProbablePrime(30), "expected a prime");
        }
        in.end();
    }
}
