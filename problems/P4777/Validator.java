package problems.p4777;

import cp.gen.StrictReader;
import java.math.BigInteger;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        BigInteger lcm = BigInteger.ONE;
        BigInteger x = BigInteger.ZERO;
        for (long cases = in.numberThenLineEnd(1, 100_000); cases > 0; cases--) {
            BigInteger modulus = BigInteger.valueOf(in.numberThenSpace(1, 1_000_000_000_000L));
            BigInteger gap = BigInteger.valueOf(in.numberThenLineEnd(0, 1_000_000_000_000L))
                    .subtract(x);
            BigInteger common = lcm.gcd(modulus);
            in.require(gap.mod(common).signum() == 0, "the congruences contradict each other");
            BigInteger fresh = modulus.divide(common);
            x = x.add(gap.divide(common)
                    .multiply(lcm.divide(common).modInverse(fresh))
                    .mod(fresh)
                    .multiply(lcm));
            lcm = lcm.multiply(fresh);
            in.require(lcm.compareTo(BigInteger.TEN.pow(18)) <= 0, "the lcm exceeds 10^18");
        }
        in.end();
    }
}
