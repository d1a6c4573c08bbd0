package problems.lcprimitiveroot;

import cp.io.FastReader;
import cp.primes.Factorization;
import java.io.File;
import java.math.BigInteger;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;
import java.util.stream.LongStream;

/** Accepts any primitive root. It needs no stored answer. */
public final class Checker {
    private Checker() {}

    public static void main(String[] args) {
        FastReader in = new FastReader(new File(args[0]));
        FastReader output = new FastReader(new File(args[1]));
        try {
            for (int cases = in.nextInt(); cases > 0; cases--) {
                long prime = in.nextLong();
                long root = output.nextLong();
                require(
                        root > 0
                                && root < prime
                                && LongStream.of(provenFactors(prime - 1))
                                        .allMatch(q -> power(root, (prime - 1) / q, prime) != 1),
                        root + " is no primitive root of " + prime);
            }
            require(!output.hasNext(), "the output goes on after the last answer");
        } catch (NoSuchElementException fault) {
            System.err.println(fault.getMessage());
            System.exit(1);
        }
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

    /** Throws what the reader does for a missing or malformed number. */
    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new InputMismatchException(complaint);
        }
    }
}
