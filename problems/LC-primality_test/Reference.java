package problems.lcprimalitytest;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Scanner;

/** Slow and sure: BigInteger. */
public final class Reference {

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        Map<String, Boolean> known = new HashMap<>();
        for (int queries = in.nextInt(); queries > 0; queries--) {
            out.append(known.computeIfAbsent(in.next(), n -> new BigInteger(n).isProbablePrime(40)) ? "Yes\n" : "No\n");
        }
        System.out.print(out);
    }
}
