package problems.p4777;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/** Slow and sure: BigInteger. */
public final class Reference {
    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        BigInteger x = BigInteger.ZERO;
        BigInteger period = BigInteger.ONE;
        for (int cases = in.nextInt(); cases > 0; cases--) {
            BigInteger modulus = new BigInteger(in.next());
            BigInteger remainder = new BigInteger(in.next());
            BigInteger common = period.gcd(modulus);
            BigInteger unit = period.divide(common);
            period = unit.multiply(modulus);
            x = remainder
                    .subtract(x)
                    .multiply(unit)
                    .multiply(unit.modInverse(modulus.divide(common)))
                    .add(x)
                    .mod(period);
        }
        out.append(x).append('\n');
        System.out.print(out);
    }
}
