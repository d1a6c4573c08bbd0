package problems.poj1811;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Scanner;

/** Slow and sure: BigInteger. */
public final class Reference {

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        for (int cases = in.nextInt(); cases > 0; cases--) {
            List<BigInteger> factors = factors(new BigInteger(in.next()));
            out.append(factors.size() == 1 ? "Prime" : factors.get(0)).append('\n');
        }
        System.out.print(out);
    }

    /** Floyd's form of rho on BigInteger. */
    private static List<BigInteger> factors(BigInteger n) {
        List<BigInteger> factors = new ArrayList<>();
        if (n.equals(BigInteger.ONE) || n.isProbablePrime(40)) {
            return n.equals(BigInteger.ONE) ? factors : List.of(n);
        }
        BigInteger divisor = n.testBit(0) ? n : BigInteger.TWO;
        for (int start = 1; divisor.equals(n); start++) {
            BigInteger step = BigInteger.valueOf(start);
            BigInteger slow = step;
            BigInteger fast = step;
            do {
                slow = slow.pow(2).add(step).mod(n);
                fast = fast.pow(2).add(step).pow(2).add(step).mod(n);
                divisor = slow.subtract(fast).gcd(n);
            } while (divisor.equals(BigInteger.ONE));
        }
        factors.addAll(factors(divisor));
        factors.addAll(factors(n.divide(divisor)));
        Collections.sort(factors);
        return factors;
    }
}
