package problems.lcprimitiveroot;

import cp.primes.Factorization;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Scanner;
import java.util.stream.LongStream;

/** Slow and sure: the first number of full order, by BigInteger. */
public final class Reference {
    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long prime = in.nextLong();
            long[] factors = provenFactors(prime - 1);
            out.append(LongStream.range(1, prime)
                            .filter(root ->
                                    LongStream.of(factors).noneMatch(q -> power(root, (prime - 1) / q, prime) == 1))
                            .findFirst()
                            .orElseThrow())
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

    private static long power(long base, long exponent, long modulus) {
        return BigInteger.valueOf(base)
                .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(modulus))
                .longValue();
    }
}
