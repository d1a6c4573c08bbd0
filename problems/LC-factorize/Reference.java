package problems.lcfactorize;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Scanner;
import java.util.stream.IntStream;

/** Slow and sure: BigInteger. */
public final class Reference {

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        for (int queries = in.nextInt(); queries > 0; queries--) {
            List<BigInteger> factors = factors(new BigInteger(in.next()));
            out.append(factors.size());
            factors.forEach(factor -> out.append(' ').append(factor));
            out.append('\n');
        }
        System.out.print(out);
    }

    /** Trial division by the numbers below 2^10, then Pollard's rho with one gcd for each 64 steps. */
    private static List<BigInteger> factors(BigInteger n) {
        List<BigInteger> factors = new ArrayList<>();
        if (n.equals(BigInteger.ONE) || n.isProbablePrime(40)) {
            return n.equals(BigInteger.ONE) ? factors : List.of(n);
        }
        BigInteger divisor = IntStream.range(2, 1024)
                .mapToObj(BigInteger::valueOf)
                .filter(small -> n.mod(small).signum() == 0)
                .findFirst()
                .orElse(n);
        for (int start = 1; divisor.equals(n); start++) {
            BigInteger step = BigInteger.valueOf(start);
            BigInteger slow = step;
            BigInteger fast = step;
            do {
                BigInteger product = BigInteger.ONE;
                for (int i = 0; i < (start == 1 ? 64 : 1); i++) {
                    slow = slow.pow(2).add(step).mod(n);
                    fast = fast.pow(2).add(step).pow(2).add(step).mod(n);
                    product = product.multiply(slow.subtract(fast)).mod(n);
                }
                divisor = product.gcd(n);
            } while (divisor.equals(BigInteger.ONE));
        }
        factors.addAll(factors(divisor));
        factors.addAll(factors(n.divide(divisor)));
        Collections.sort(factors);
        return factors;
    }
}
