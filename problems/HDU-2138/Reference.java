package problems.hdu2138;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/** Slow and sure: BigInteger. */
public final class Reference {

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        while (in.hasNext()) {
            int primes = 0;
            for (int left = in.nextInt(); left > 0; left--) {
                primes += new BigInteger(in.next()).isProbablePrime(20) ? 1 : 0;
            }
            out.append(primes).append('\n');
        }
        System.out.print(out);
    }
}
