package problems.p3811;

import cp.gen.StrictReader;
import java.math.BigInteger;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        long prime = in.numberThenLineEnd(in.numberThenSpace(1, 3_000_000) + 1, 20_000_527);
        in.require(BigInteger.valueOf(prime).isProbablePrime(30), "expected a prime");
        in.end();
    }
}
