package problems.lcdiscretelogarithmmod;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Scanner;

/**
 * Slow and sure: the first powers one by one, by which they have become periodic; then giant steps, whose result is
 * checked.
 */
public final class Reference {
    private static final int STEPS = 32_000;

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        for (int cases = in.nextInt(); cases > 0; cases--) {
            out.append(least(in.nextLong(), in.nextLong(), in.nextLong())).append('\n');
        }
        System.out.print(out);
    }

    private static long least(long base, long target, long modulus) {
        long giant = 1 % modulus;
        Map<Long, Integer> babies = new HashMap<>();
        for (int j = 0; j < STEPS; j++) {
            if (giant == target) {
                return j;
            }
            babies.put(giant * target % modulus, j);
            giant = giant * base % modulus;
        }
        for (long k = STEPS, value = giant; k < modulus + STEPS; k += STEPS, value = value * giant % modulus) {
            if (babies.containsKey(value) && power(base, k - babies.get(value), modulus) == target) {
                return k - babies.get(value);
            }
        }
        return -1;
    }

    private static long power(long base, long exponent, long modulus) {
        return BigInteger.valueOf(base)
                .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(modulus))
                .longValue();
    }
}
