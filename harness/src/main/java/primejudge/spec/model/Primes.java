package primejudge.spec.model;

import java.math.BigInteger;

/** The test behind {@code p prime}. BigInteger's own takes too long for an input of many primes. */
public final class Primes {
    /** With these bases Miller-Rabin is exact below 4,759,123,141. */
    private static final long[] BASES = {2, 7, 61};

    private static final int[] SMALL = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61};
    private static final int CERTAINTY = 20;

    private Primes() {}

    public static boolean isPrime(long number) {
        for (int small : SMALL) {
            if (number % small == 0) {
                return number == small;
            }
        }
        if (number < 2 || number > Integer.MAX_VALUE) {
            return number > 0 && BigInteger.valueOf(number).isProbablePrime(CERTAINTY);
        }
        for (long base : BASES) {
            if (!isStrongProbablePrime(number, base)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isStrongProbablePrime(long number, long base) {
        int twos = Long.numberOfTrailingZeros(number - 1);
        long power = 1;
        long square = base;
        for (long rest = (number - 1) >> twos; rest > 0; rest >>= 1) {
            power = (rest & 1) == 0 ? power : power * square % number;
            square = square * square % number;
        }
        boolean passes = power == 1;
        for (int i = 0; i < twos && !passes; i++) {
            passes = power == number - 1;
            power = power * power % number;
        }
        return passes;
    }
}
