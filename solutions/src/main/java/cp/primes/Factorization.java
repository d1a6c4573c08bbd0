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
 * <p>Cost: tens of microseconds for the hardest numbers: small divisors, then Pollard's rho or elliptic curves. Under
 * 1 MB, and up to 3 MB for the divisors.
 *
 * <p>Source: Pollard and Brent; Lenstra, for the curves.
 *
 * <p>Tested: on all small numbers, the published traps, and seeded products of known primes around each change of
 * method.
 *
 * <p>Topic: Factoring.
 *
 * <p>Paste only: type PrimePowers instead.
 */
public final class Factorization {
    private static final long RHO_IS_FASTER_BELOW = 1L << 40;

    /** Above the cube root of every int, so an int that is left has two factors at most. */
    private static final int TRIAL_BOUND = 1500;

    private static final SmallPrimes SMALL = new SmallPrimes(TRIAL_BOUND);

    /** For each length in bits, how many of the small primes have a square that short. */
    private static final int[] TRIALS_BY_BITS = new int[64];

    static {
        for (int bits = 0, count = 0; bits < 64; bits++) {
            while (count < SMALL.count && ((long) SMALL.primes[count] * SMALL.primes[count]) >> bits == 0) {
                count++;
            }
            TRIALS_BY_BITS[bits] = count;
        }
    }

    private Factorization() {}

    /**
     * The prime factors: sorted, with repeats; empty for 1.
     *
     * <p>Range: 1 to 2^63 - 1. Cost: under a millisecond.
     *
     * <pre>Factorization.primeFactors(360) == [2, 2, 2, 3, 3, 5]</pre>
     */
    public static long[] primeFactors(long n) {
        Bounds.require("n", n, 1, Long.MAX_VALUE);
        int twos = Long.numberOfTrailingZeros(n);
        long[] factors = collect(n >> twos, 0, twos);
        while (twos > 0) {
            factors[--twos] = 2;
        }
        return factors;
    }

    /**
     * Each prime with its exponent.
     *
     * <p>Range: 1 to 2^63 - 1. Cost: that of factoring.
     *
     * <pre>Factorization.primePowers(360).get(3L) == 2</pre>
     */
    public static SortedMap<Long, Integer> primePowers(long n) {
        SortedMap<Long, Integer> powers = new TreeMap<Long, Integer>();
        for (long prime : primeFactors(n)) {
            powers.put(prime, powers.containsKey(prime) ? powers.get(prime) + 1 : 1);
        }
        return powers;
    }

    /**
     * All divisors, sorted.
     *
     * <p>Range: 1 to 2^63 - 1. Cost: factoring, and sorting the divisors.
     *
     * <pre>Factorization.divisors(12) == [1, 2, 3, 4, 6, 12]</pre>
     */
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

    /**
     * How many of 1 to n share no factor with n.
     *
     * <p>Range: 1 to 2^63 - 1. Cost: that of factoring.
     *
     * <pre>Factorization.totient(12) == 4</pre>
     */
    public static long totient(long n) {
        long totient = n;
        for (long prime : primePowers(n).keySet()) {
            totient -= totient / prime;
        }
        return totient;
    }

    /**
     * The factors of n, which has none before the small prime at {@code from}, behind {@code found} free places. The
     * innermost call knows how many there are, so the result is the only array made.
     */
    private static long[] collect(long n, int from, int found) {
        int to = TRIALS_BY_BITS[64 - Long.numberOfLeadingZeros(n)];
        int index = SMALL.firstDivisor(n, from, to);
        long[] factors;
        if (index < to) {
            factors = collect(SMALL.divide(n, index), index, found + 1);
            factors[found] = SMALL.primes[index];
        } else if (n == 1) {
            factors = new long[found];
        } else {
            factors = new long[found + 1];
            factors[found] = n;
            factors = n < TRIAL_BOUND * TRIAL_BOUND ? factors : refine(factors, found);
        }
        return factors;
    }

    /** Splits the numbers from {@code first} on, which have no small factor, into their primes. */
    private static long[] refine(long[] factors, int first) {
        for (int at = first; at < factors.length; ) {
            long n = factors[at];
            if (n < TRIAL_BOUND * TRIAL_BOUND || Primality.passesTests(n)) {
                for (int i = at++; i > first && factors[i - 1] > n; i--) {
                    factors[i] = factors[i - 1];
                    factors[i - 1] = n;
                }
            } else {
                long[] longer = new long[factors.length + 1];
                System.arraycopy(factors, 0, longer, 0, factors.length);
                longer[at] = split(n);
                longer[factors.length] = n / longer[at];
                factors = longer;
            }
        }
        return factors;
    }

    private static long split(long n) {
        if (n <= Integer.MAX_VALUE) {
            return ForInts.ALL.primes[ForInts.ALL.firstDivisor(n, SMALL.count, ForInts.ALL.count)];
        }
        long root = Roots.sqrt(n);
        long divisor = root * root == n ? root : n < RHO_IS_FASTER_BELOW ? n : Ecm.split(n);
        return divisor == n ? PollardRho.walk(n) : divisor;
    }

    /** A class of its own, so that the table is made only when an int has no small factor. */
    private static final class ForInts {
        private static final int ABOVE_EVERY_ROOT = 46341;

        static final SmallPrimes ALL = new SmallPrimes(ABOVE_EVERY_ROOT);
    }
}
