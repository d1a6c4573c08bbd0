package problems.lckthrootmod;

import cp.io.FastReader;
import java.io.File;
import java.math.BigInteger;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Accepts any root, and -1 where there is none. It needs no stored answer. */
public final class Checker {
    private Checker() {}

    public static void main(String[] args) {
        FastReader in = new FastReader(new File(args[0]));
        FastReader output = new FastReader(new File(args[1]));
        try {
            for (int cases = in.nextInt(); cases > 0; cases--) {
                long k = in.nextLong();
                long value = in.nextLong();
                long prime = in.nextLong();
                long root = output.nextLong();
                String question = value + " for the degree " + k + " modulo " + prime;
                if (root == -1) {
                    long common = BigInteger.valueOf(k)
                            .gcd(BigInteger.valueOf(prime - 1))
                            .longValue();
                    require(
                            value == 0 ? k == 0 : power(value, (prime - 1) / common, prime) != 1,
                            "there is a root of " + question);
                } else {
                    require(
                            root >= 0 && root < prime && power(root, k, prime) == value,
                            root + " is no root of " + question);
                }
            }
            require(!output.hasNext(), "the output goes on after the last answer");
        } catch (NoSuchElementException fault) {
            System.err.println(fault.getMessage());
            System.exit(1);
        }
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
