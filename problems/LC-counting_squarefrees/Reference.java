package problems.lccountingsquarefrees;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Scanner;
import java.util.stream.IntStream;

/** Slow and sure: every term of the sum of mu(d) floor(n / d^2), with mu sieved a segment at a time. */
public final class Reference {
    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        long n = in.nextLong();
        long root = BigInteger.valueOf(n).sqrt().longValue();
        int[] primes = IntStream.iterate(2, p -> (long) p * p <= root, p -> p + 1)
                .filter(p -> BigInteger.valueOf(p).isProbablePrime(40))
                .toArray();
        long count = 0;
        int[] products = new int[1 << 17];
        for (long low = 1; low <= root; low += products.length) {
            // The product of -p over the small primes of each number, or 0 if a square divides it.
            Arrays.fill(products, 1);
            for (int p : primes) {
                for (int i = Math.floorMod(-low, p); i < products.length; i += p) {
                    products[i] *= -p;
                }
                for (int i = Math.floorMod(-low, p * p); i < products.length; i += p * p) {
                    products[i] = 0;
                }
            }
            for (int i = 0; i < products.length && low + i <= root; i++) {
                long d = low + i;
                count += n / (d * d) * Integer.signum(products[i]) * (Math.abs(products[i]) == d ? 1 : -1);
            }
        }
        out.append(count).append('\n');
        System.out.print(out);
    }
}
