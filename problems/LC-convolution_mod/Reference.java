package problems.lcconvolutionmod;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Scanner;

/** Slow and sure: the recursive transform of the textbooks. */
public final class Reference {
    private static final long MODULUS = 998_244_353;

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        int[] lengths = {in.nextInt(), in.nextInt()};
        int size = 2 * Integer.highestOneBit(lengths[0] + lengths[1] - 1);
        long root = power(3, (MODULUS - 1) / size, MODULUS);
        long[] product = new long[size];
        Arrays.fill(product, power(size, -1, MODULUS));
        for (int length : lengths) {
            long[] factor = new long[size];
            Arrays.setAll(factor, i -> i < length ? Long.parseLong(in.next()) : 0);
            long[] values = evaluate(factor, root);
            Arrays.setAll(product, i -> product[i] * values[i] % MODULUS);
        }
        long[] result = evaluate(product, power(root, -1, MODULUS));
        for (int i = 0, last = lengths[0] + lengths[1] - 2; i <= last; i++) {
            out.append(result[i]).append(i < last ? ' ' : '\n');
        }
        System.out.print(out);
    }

    /** The polynomial at each power of the root. */
    private static long[] evaluate(long[] coefficients, long root) {
        int half = coefficients.length / 2;
        if (half == 0) {
            return coefficients;
        }
        long[][] parts = new long[2][half];
        for (int i = 0; i < coefficients.length; i++) {
            parts[i % 2][i / 2] = coefficients[i];
        }
        long[] even = evaluate(parts[0], root * root % MODULUS);
        long[] odd = evaluate(parts[1], root * root % MODULUS);
        long[] values = new long[coefficients.length];
        long point = 1;
        for (int i = 0; i < values.length; i++, point = point * root % MODULUS) {
            values[i] = (even[i & (half - 1)] + point * odd[i & (half - 1)]) % MODULUS;
        }
        return values;
    }

    private static long power(long base, long exponent, long modulus) {
        return BigInteger.valueOf(base)
                .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(modulus))
                .longValue();
    }
}
