package cp.primes;

import cp.math.Bounds;
import cp.math.Roots;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Prime factors by the fastest method for their size, and from them prime powers, divisors and Euler's totient.
 *
 * <p>Range: 1 to 2^63 - 1.
 *
 * <p>Cost: tens of microseconds at worst below 2^61, and under a millisecond above: small divisors, then Pollard's rho
 * or elliptic curves.
 *
 * <p>Tested: on all small numbers, the published traps, and seeded products of known primes.
 */
public final class Factorization {
    private static final long RHO_IS_FASTER_BELOW = 1L << 44;

    private Factorization() {}

    /** Sorted, with repeats; empty for 1. */
    public static long[] primeFactors(long n) {
        Bounds.require("n", n, 1, Long.MAX_VALUE);
        FactorList factors = new FactorList();
        for (int divisor = 2; divisor < 64; divisor += divisor == 2 ? 1 : 2) {
            for (; n % divisor == 0; n /= divisor) {
                factors.add(divisor);
            }
        }
        collect(n, factors);
        return factors.sorted();
    }

    /** Each prime with its exponent. */
    public static SortedMap<Long, Integer> primePowers(long n) {
        SortedMap<Long, Integer> powers = new TreeMap<Long, Integer>();
        for (long prime : primeFactors(n)) {
            powers.put(prime, powers.containsKey(prime) ? powers.get(prime) + 1 : 1);
        }
        return powers;
    }

    /** Sorted. */
    public static long[] divisors(long n) {
        long[] divisors = {1};
        for (Map.Entry<Long, Integer> power : primePowers(n).entrySet()) {
            long[] more = new long[divisors.length * (power.getValue() + 1)];
            for (int i = 0; i < more.length; i++) {
                more[i] = i < divisors.length ? divisors[i] : more[i - divisors.length] * power.getKey();
            }
            divisors = more;
        }
        Arrays.sort(divisors);
        return divisors;
    }

    public static long totient(long n) {
        long totient = n;
        for (long prime : primePowers(n).keySet()) {
            totient -= totient / prime;
        }
        return totient;
    }

    private static void collect(long n, FactorList factors) {
        if (Primality.isPrime(n)) {
            factors.add(n);
        } else if (n > 1) {
            long root = Roots.sqrt(n);
            long divisor = n >= RHO_IS_FASTER_BELOW && n < Ecm.LIMIT && root * root != n ? Ecm.split(n) : n;
            if (divisor == n) {
                divisor = PollardRho.split(n);
            }
            collect(divisor, factors);
            collect(n / divisor, factors);
        }
    }
}
