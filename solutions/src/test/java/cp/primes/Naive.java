package cp.primes;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Definitions, for expected values. */
final class Naive {
    private Naive() {}

    static boolean isPrime(long n) {
        return n < 1_000_000
                ? n > 1 && factors(n).length == 1
                : BigInteger.valueOf(n).isProbablePrime(30);
    }

    static long[] primes(long low, long high) {
        return LongStream.rangeClosed(low, high).filter(Naive::isPrime).toArray();
    }

    static long[] factors(long n) {
        for (long divisor = 2; divisor * divisor <= n; divisor++) {
            if (n % divisor == 0) {
                return LongStream.concat(LongStream.of(divisor), Arrays.stream(factors(n / divisor)))
                        .toArray();
            }
        }
        return n == 1 ? new long[0] : new long[] {n};
    }

    static long totient(long n) {
        return LongStream.rangeClosed(1, n)
                .filter(k -> BigInteger.valueOf(k).gcd(BigInteger.valueOf(n)).equals(BigInteger.ONE))
                .count();
    }
}
