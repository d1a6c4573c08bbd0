package problems.poj3641;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/** Slow and sure: BigInteger. */
public final class Reference {

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        for (BigInteger p = new BigInteger(in.next()); p.signum() != 0; p = new BigInteger(in.next())) {
            BigInteger base = new BigInteger(in.next());
            out.append(base.modPow(p, p).equals(base) && !p.isProbablePrime(20) ? "yes\n" : "no\n");
        }
        System.out.print(out);
    }
}
