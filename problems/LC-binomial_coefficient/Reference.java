package problems.lcbinomialcoefficient;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;

/** Slow and sure: three whole factorials for each prime power, and BigInteger for the inverses. */
public final class Reference {
    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        int queries = in.nextInt();
        int modulus = in.nextInt();
        List<Part> parts = new ArrayList<>();
        for (int prime = 2, rest = modulus; rest > 1; prime++) {
            int power = 1;
            for (; rest % prime == 0; rest /= prime) {
                power *= prime;
            }
            if (power > 1) {
                parts.add(new Part(prime, power));
            }
        }
        for (; queries > 0; queries--) {
            long n = Long.parseLong(in.next());
            long k = Long.parseLong(in.next());
            long sum = 0;
            for (Part part : parts) {
                long others = modulus / part.modulus;
                sum += part.binomial(n, k) * part.inverse(others) % part.modulus * others;
            }
            out.append(sum % modulus).append('\n');
        }
        System.out.print(out);
    }

    private static final class Part {
        final int prime;
        final int modulus;
        final long[] coprimeProducts;

        Part(int prime, int modulus) {
            this.prime = prime;
            this.modulus = modulus;
            coprimeProducts = new long[2 * modulus];
            // Two periods multiply to 1, by Gauss's form of Wilson's theorem.
            for (int i = 0; i < coprimeProducts.length; i++) {
                coprimeProducts[i] = i == 0 ? 1 : coprimeProducts[i - 1] * (i % prime == 0 ? 1 : i) % modulus;
            }
        }

        long binomial(long n, long k) {
            long result = coprimePart(n) * inverse(coprimePart(k) * coprimePart(n - k)) % modulus;
            for (long left = exponent(n) - exponent(k) - exponent(n - k); left > 0; left--) {
                result = result * prime % modulus;
            }
            return result;
        }

        long coprimePart(long n) {
            return n == 0 ? 1 : coprimeProducts[(int) (n % coprimeProducts.length)] * coprimePart(n / prime) % modulus;
        }

        long exponent(long n) {
            return n == 0 ? 0 : n / prime + exponent(n / prime);
        }

        long inverse(long value) {
            return BigInteger.valueOf(value)
                    .modInverse(BigInteger.valueOf(modulus))
                    .longValue();
        }
    }
}
