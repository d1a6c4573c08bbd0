package cp.convolution;

import cp.math.Gcd;
import cp.math.Modular;
import cp.math.Montgomery;

/**
 * The number-theoretic transform for one prime below 2^30. A block holds a polynomial modulo x^2h - w^2, and a
 * butterfly splits it into those modulo x^h - w and x^h + w, so a block needs one root and nothing is reordered. Roots
 * are held as w * 2^32, which lets Montgomery's reduction stand in for division.
 */
final class Ntt {
    private final int prime;
    private final int generator;

    /** prime * inverse = 1 modulo 2^32. */
    private final int inverse;

    Ntt(int prime, int generator) {
        this.prime = prime;
        this.generator = generator;
        inverse = (int) Montgomery.inverseOf(prime);
    }

    /** For arrays that are not empty, of numbers that are not negative. */
    int[] convolve(int[] a, int[] b) {
        int[] result = new int[a.length + b.length - 1];
        int size = 2 * Integer.highestOneBit(Math.max(1, result.length - 1));
        int[] roots = roots(size / 2);
        int[] left = transform(a, size, roots);
        int[] right = transform(b, size, roots);
        // Undoes the two reductions here, and the factor "size" that the way back brings.
        int scale = (int) (Modular.power(2, 64, prime) * Gcd.inverse(size, prime) % prime);
        for (int i = 0; i < size; i++) {
            left[i] = multiply(multiply(left[i], right[i]), scale);
        }
        for (int half = 1; half < size; half *= 2) {
            join(left, half, roots);
        }
        // The way back used the roots in place of their inverses, which negates each index.
        for (int i = 0; i < result.length; i++) {
            result[i] = left[-i & (size - 1)];
        }
        return result;
    }

    private int[] roots(int count) {
        int[] roots = new int[count];
        roots[0] = (int) ((1L << 32) % prime);
        for (int known = 1; known < count; known *= 2) {
            int step = (int) ((Modular.power(generator, (prime - 1) / (4 * known), prime) << 32) % prime);
            for (int i = 0; i < known; i++) {
                roots[known + i] = multiply(roots[i], step);
            }
        }
        return roots;
    }

    private int[] transform(int[] coefficients, int size, int[] roots) {
        int[] values = new int[size];
        for (int i = 0; i < coefficients.length; i++) {
            values[i] = coefficients[i] % prime;
        }
        for (int half = size / 2; half >= 1; half /= 2) {
            split(values, half, roots);
        }
        return values;
    }

    private void split(int[] values, int half, int[] roots) {
        for (int block = 0, start = 0; start < values.length; block++, start += 2 * half) {
            int root = roots[block];
            for (int i = start; i < start + half; i++) {
                int low = values[i];
                int high = multiply(values[i + half], root);
                values[i] = normalize(low + high - prime);
                values[i + half] = normalize(low - high);
            }
        }
    }

    private void join(int[] values, int half, int[] roots) {
        for (int block = 0, start = 0; start < values.length; block++, start += 2 * half) {
            int root = roots[block];
            for (int i = start; i < start + half; i++) {
                int difference = values[i] - values[i + half];
                values[i] = normalize(values[i] + values[i + half] - prime);
                values[i + half] = multiply(difference, root);
            }
        }
    }

    /** a * b / 2^32. */
    private int multiply(int a, int b) {
        long product = (long) a * b;
        int quotient = (int) product * inverse;
        return normalize((int) ((product - (long) quotient * prime) >> 32));
    }

    private int normalize(int value) {
        return value + (prime & (value >> 31));
    }
}
