package problems.p4718;

import cp.primes.Factorization;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Scanner;
import java.util.stream.LongStream;

/** Slow and sure: factors that BigInteger has proved. */
public final class Reference {
    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long[] factors = provenFactors(in.nextLong());
            out.append(
                            factors.length == 1
                                    ? "Prime"
                                    : String.valueOf(
                                            LongStream.of(factors).max().orElseThrow()))
                    .append('\n');
        }
        System.out.print(out);
    }

    /** The library proposes the factors, and BigInteger proves them. */
    private static long[] provenFactors(long n) {
        long[] factors = Factorization.primeFactors(n);
        if (LongStream.of(factors).reduce(1, Math::multiplyExact) != n
                || !LongStream.of(factors)
                        .allMatch(factor -> BigInteger.valueOf(factor).isProbablePrime(40))) {
            throw new IllegalStateException("wrong factors of " + n);
        }
        return factors;
    }
}
