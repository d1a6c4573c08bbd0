package cp.primes;

import cp.math.Bounds;
import cp.math.Montgomery;
import java.math.BigInteger;
import java.util.Random;

/**
 * The Miller-Rabin test: with random bases, with the fixed bases that are exact for 32 and for 64 bits, and on
 * BigInteger.
 *
 * <p>Range: every int, long and BigInteger; false below 2.
 *
 * <p>Cost: O(log n) products a base; a random base misses a composite at most one time in four. Under 1 MB.
 *
 * <p>Source: Miller and Rabin.
 *
 * <p>Tested: on all small numbers, on the published strong pseudoprimes, and against BigInteger.
 *
 * <p>Topic: Primality.
 *
 * <p>Table: Miller-Rabin bases that are exact. A base that n divides counts as passed.
 *
 * <pre>
 * bases | for every n below
 * 2 | 2047
 * 2 3 | 1373653
 * 2 3 5 | 25326001
 * 2 3 5 7 | 3215031751
 * 2 7 61 | 4759123141
 * 2 3 5 7 11 | 2152302898747
 * 2 3 5 7 11 13 | 3474749660383
 * 2 3 5 7 11 13 17 | 341550071728321
 * 2 3 5 7 11 13 17 19 23 | 3825123056546413051
 * 2 325 9375 28178 450775 9780504 1795265022 | 2^64
 * </pre>
 */
public final class MillerRabin {
    private MillerRabin() {}

    /**
     * Exact, by one base that a hash of n picks.
     *
     * <p>Range: every int. Cost: O(log n) products.
     *
     * <p>Paste only: it needs a table of 256 bases.
     *
     * <pre>MillerRabin.isPrime32(2147483647) == true</pre>
     */
    public static boolean isPrime32(int n) {
        if (n < 64) {
            // Bit p is set for each prime p.
            return n >= 2 && (0x28208A20A08A28ACL >> n & 1) == 1;
        }
        if ((n & 1) == 0 || n % 3 == 0 || n % 5 == 0 || n % 7 == 0 || n % 11 == 0 || n % 13 == 0) {
            return false;
        }
        return (n < 17 * 17 || HashedBase.isPrime(n));
    }

    /**
     * Exact, by Jim Sinclair's seven bases.
     *
     * <p>Range: every long. Cost: O(log n) products a base.
     *
     * <pre>MillerRabin.isPrime64(3825123056546413051L) == false</pre>
     */
    public static boolean isPrime64(long n) {
        if (n < 4 || (n & 1) == 0) {
            return n == 2 || n == 3;
        }
        Montgomery field = new Montgomery(n);
        for (long base : new long[] {2, 325, 9375, 28178, 450775, 9780504, 1795265022}) {
            if (!passes(field, base)) {
                return false;
            }
        }
        return true;
    }

    /**
     * By that many random bases. A prime always passes.
     *
     * <p>Range: every long; rounds from 1. Cost: O(log n) products a round.
     *
     * <pre>MillerRabin.isProbablePrime(561L, 20, new Random(1)) == false</pre>
     */
    public static boolean isProbablePrime(long n, int rounds, Random random) {
        Bounds.require("rounds", rounds, 1, Integer.MAX_VALUE);
        if (n < 4 || (n & 1) == 0) {
            return n == 2 || n == 3;
        }
        Montgomery field = new Montgomery(n);
        for (int round = 0; round < rounds; round++) {
            if (!passes(field, 2 + (random.nextLong() >>> 1) % (n - 3))) {
                return false;
            }
        }
        return true;
    }

    /**
     * The same for any size; exact where n fits a long.
     *
     * <p>Range: every number; rounds from 1. Cost: one modular power a round.
     *
     * <pre>MillerRabin.isProbablePrime(new BigInteger("618970019642690137449562111"), 20, new Random(1)) == true</pre>
     */
    public static boolean isProbablePrime(BigInteger n, int rounds, Random random) {
        Bounds.require("rounds", rounds, 1, Integer.MAX_VALUE);
        if (n.bitLength() < 64 || n.signum() < 0 || !n.testBit(0)) {
            return n.bitLength() < 64 && isPrime64(n.longValue());
        }
        BigInteger minusOne = n.subtract(BigInteger.ONE);
        int twos = minusOne.getLowestSetBit();
        for (int round = 0; round < rounds; round++) {
            BigInteger base = new BigInteger(n.bitLength() - 2, random).add(BigInteger.valueOf(2));
            BigInteger power = base.modPow(minusOne.shiftRight(twos), n);
            boolean passed = power.equals(BigInteger.ONE);
            for (int i = 0; i < twos && !passed; i++) {
                passed = power.equals(minusOne);
                power = power.multiply(power).mod(n);
            }
            if (!passed) {
                return false;
            }
        }
        return true;
    }

    private static boolean passes(Montgomery field, long base) {
        long n = field.modulus;
        int twos = Long.numberOfTrailingZeros(n - 1);
        long power = field.normalize(field.power(field.toForm(base), n >> twos));
        // A base that n divides says nothing about n.
        boolean passed = power == field.one || base % n == 0;
        for (int i = 0; i < twos && !passed; i++) {
            passed = power == n - field.one;
            power = field.normalize(field.multiply(power, power));
        }
        return passed;
    }
}
