package problems.p5325;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Scanner;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Slow and sure: sums for each quotient, sieved down to the primes and then built up again one prime at a time. */
public final class Reference {
    private static final long MODULUS = 1_000_000_007;

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        long n = in.nextLong();
        long[] values = LongStream.iterate(n, v -> v > 0, v -> n / (n / v + 1)).toArray();
        Map<Long, Integer> index = new HashMap<>();
        IntStream.range(0, values.length).forEach(i -> index.put(values[i], i));
        long[] primes = LongStream.iterate(2, p -> p * p <= n, p -> p + 1)
                .filter(p -> BigInteger.valueOf(p).isProbablePrime(40))
                .toArray();
        long[] sums = new long[values.length];
        for (int degree = 1; degree <= 2; degree++) {
            long[] powers = new long[values.length];
            for (int i = 0; i < values.length; i++) {
                powers[i] = powersFromTwo(values[i], degree);
            }
            for (long p : primes) {
                long weight = (degree == 1 ? p : p * p) % MODULUS;
                for (int i = 0; values[i] >= p * p; i++) {
                    powers[i] = (powers[i] - weight * (powers[index.get(values[i] / p)] - powers[index.get(p - 1)]))
                            % MODULUS;
                }
            }
            for (int i = 0; i < values.length; i++) {
                sums[i] = (powers[i] - sums[i]) % MODULUS;
            }
        }
        for (int j = primes.length - 1; j >= 0; j--) {
            long p = primes[j];
            for (int i = 0; values[i] >= p * p; i++) {
                for (long power = p; power * p <= values[i]; power *= p) {
                    long larger = sums[index.get(values[i] / power)] - sums[index.get(p)];
                    sums[i] = (sums[i] + onPower(power) * larger + onPower(power * p)) % MODULUS;
                }
            }
        }
        out.append(Math.floorMod(sums[0] + 1, MODULUS)).append('\n');
        System.out.print(out);
    }

    private static long onPower(long power) {
        return power % MODULUS * ((power - 1) % MODULUS) % MODULUS;
    }

    private static long powersFromTwo(long last, int degree) {
        BigInteger sixfold = BigInteger.valueOf(last)
                .multiply(BigInteger.valueOf(last + 1))
                .multiply(BigInteger.valueOf(degree == 1 ? 3 : 2 * last + 1));
        return sixfold.divide(BigInteger.valueOf(6))
                        .mod(BigInteger.valueOf(MODULUS))
                        .longValue()
                - 1;
    }
}
