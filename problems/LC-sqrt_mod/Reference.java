package problems.lcsqrtmod;

import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/** Slow and sure: the method of Tonelli and Shanks. */
public final class Reference {
    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        for (int cases = in.nextInt(); cases > 0; cases--) {
            out.append(root(in.nextLong(), in.nextLong())).append('\n');
        }
        System.out.print(out);
    }

    private static long root(long value, long prime) {
        if (value < 2 || power(value, prime / 2, prime) != 1) {
            return value < 2 ? value : -1;
        }
        long nonSquare = 2;
        while (power(nonSquare, prime / 2, prime) == 1) {
            nonSquare++;
        }
        // value^own * nonSquare^other stays 1 while both exponents are halved.
        long own = prime / 2;
        long other = 0;
        while (own % 2 == 0) {
            own /= 2;
            other /= 2;
            other += power(value, own, prime) * power(nonSquare, other, prime) % prime == 1 ? 0 : prime / 2;
        }
        return power(value, (own + 1) / 2, prime) * power(nonSquare, other / 2, prime) % prime;
    }

    private static long power(long base, long exponent, long modulus) {
        long result = 1;
        for (; exponent > 0; exponent /= 2, base = base * base % modulus) {
            result = exponent % 2 == 1 ? result * base % modulus : result;
        }
        return result;
    }
}
