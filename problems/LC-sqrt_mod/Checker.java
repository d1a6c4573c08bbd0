package problems.lcsqrtmod;

import cp.io.FastReader;
import java.io.File;
import java.math.BigInteger;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** Accepts any root, and -1 where Euler's criterion says that there is none. It needs no stored answer. */
public final class Checker {
    private Checker() {}

    public static void main(String[] args) {
        FastReader in = new FastReader(new File(args[0]));
        FastReader output = new FastReader(new File(args[1]));
        try {
            for (int cases = in.nextInt(); cases > 0; cases--) {
                long value = in.nextLong();
                long prime = in.nextLong();
                long root = output.nextLong();
                if (root == -1) {
                    require(value != 0 && power(value, prime / 2, prime) != 1, value + " has a root modulo " + prime);
                } else {
                    require(
                            root >= 0 && root < prime && root * root % prime == value,
                            root + " is no root of " + value + " modulo " + prime);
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
