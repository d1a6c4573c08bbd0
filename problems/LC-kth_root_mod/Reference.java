package problems.lckthrootmod;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/** Slow and sure: a guess by an inverse exponent, times each element of the subgroup that its error lies in. */
public final class Reference {
    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        for (int cases = in.nextInt(); cases > 0; cases--) {
            out.append(root(in.nextLong(), in.nextLong(), in.nextLong())).append('\n');
        }
        System.out.print(out);
    }

    private static long root(long k, long value, long prime) {
        if (k == 0 || value == 0) {
            return k > 0 ? 0 : value == 1 ? 1 : -1;
        }
        if (power(value, (prime - 1) / gcd(k, prime - 1), prime) != 1) {
            return -1;
        }
        long coprime = prime - 1;
        while (gcd(coprime, k) > 1) {
            coprime /= gcd(coprime, k);
        }
        long guess = power(
                value,
                BigInteger.valueOf(k).modInverse(BigInteger.valueOf(coprime)).longValue(),
                prime);
        // Some seed is a primitive root, whose power generates the whole subgroup.
        for (long seed = 1; ; seed++) {
            long step = power(seed, coprime, prime);
            long stepPower = power(step, k, prime);
            long start = power(guess, k, prime);
            long current = start;
            long count = 0;
            do {
                if (current == value) {
                    return guess * power(step, count, prime) % prime;
                }
                current = current * stepPower % prime;
                count++;
            } while (current != start);
        }
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    private static long power(long base, long exponent, long modulus) {
        return BigInteger.valueOf(base)
                .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(modulus))
                .longValue();
    }
}
