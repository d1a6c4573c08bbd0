package problems.lcsumofmultiplicativefunction;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Scanner;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Slow and sure: two passes over a table of the quotients of N, with no recursion. */
public final class Reference {
    private static final long MODULUS = 469762049;

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        for (int cases = in.nextInt(); cases > 0; cases--) {
            out.append(sum(in.nextLong(), in.nextLong(), in.nextLong())).append('\n');
        }
        System.out.print(out);
    }

    private static long sum(long n, long a, long b) {
        long[] values = LongStream.iterate(n, v -> v > 0, v -> n / (n / v + 1)).toArray();
        long root = (long) Math.sqrt((double) n);
        LongUnaryOperator place = v -> v <= root ? values.length - v : n / v - 1;
        long[] counts = Arrays.stream(values).map(v -> v - 1).toArray();
        long[] sums = Arrays.stream(values)
                .map(v -> (v % MODULUS * ((v + 1) % MODULUS) / 2 - 1) % MODULUS)
                .toArray();
        int[] primes = IntStream.rangeClosed(2, (int) root)
                .filter(p -> IntStream.rangeClosed(2, (int) Math.sqrt(p)).allMatch(d -> p % d != 0))
                .toArray();
        for (long p : primes) {
            int below = (int) place.applyAsLong(p - 1);
            for (int i = 0; values[i] >= p * p; i++) {
                int part = (int) place.applyAsLong(values[i] / p);
                counts[i] -= counts[part] - counts[below];
                sums[i] = (sums[i] - p * (sums[part] - sums[below])) % MODULUS;
            }
        }
        long[] onPrimes = IntStream.range(0, values.length)
                .mapToLong(i -> (counts[i] % MODULUS * a + sums[i] * b) % MODULUS)
                .toArray();
        long[] total = onPrimes.clone();
        // Put the composites back, by descending least prime factor.
        for (int k = primes.length - 1; k >= 0; k--) {
            long p = primes[k];
            long upToP = onPrimes[(int) place.applyAsLong(p)];
            for (int i = 0; values[i] >= p * p; i++) {
                long e = 1;
                for (long rest = values[i] / p; rest >= p; rest /= p, e++) {
                    total[i] = (total[i]
                                    + (a * e + b * p) % MODULUS * (total[(int) place.applyAsLong(rest)] - upToP)
                                    + a * (e + 1)
                                    + b * p)
                            % MODULUS;
                }
            }
        }
        return Math.floorMod(total[0] + 1, MODULUS);
    }
}
