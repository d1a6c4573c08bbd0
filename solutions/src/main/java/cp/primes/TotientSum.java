package cp.primes;

import cp.math.Bounds;
import cp.math.Roots;

/**
 * The sum of Euler's totient over 1 to n, by Du's sieve: the sums at all n / d add up to n(n + 1) / 2.
 *
 * <p>Range: n from 0 to 10^12; moduli to 2^31 - 1.
 *
 * <p>Cost: O(n^(2/3)) time up to 10^11, in at most 100 MB.
 *
 * <p>Tested: on all small n against direct sums, and on published values.
 */
public final class TotientSum {
    private TotientSum() {}

    public static long upTo(long n, int modulus) {
        Bounds.require("n", n, 0, 1000000000000L);
        Bounds.require("modulus", modulus, 1, Integer.MAX_VALUE);
        long cubeRoot = Roots.cbrt(n);
        int sieved = (int) Math.max(Roots.sqrt(n) + 1, Math.min(cubeRoot * cubeRoot / 2, 10000000));
        int[] small = new LinearSieve(sieved).totients();
        for (int i = 1; i <= sieved; i++) {
            small[i] = (int) (((long) small[i - 1] + small[i]) % modulus);
        }
        // Element k is the sum up to n / k.
        long[] large = new long[(int) (n / (sieved + 1)) + 1];
        for (int k = large.length - 1; k >= 1; k--) {
            long limit = n / k;
            long sum = Lucy.sumOfPowers(limit, 1, modulus);
            for (long from = 2; from <= limit; ) {
                long quotient = limit / from;
                long to = limit / quotient;
                long inner = quotient <= sieved ? small[(int) quotient] : large[(int) (k * from)];
                sum = (sum - (to - from + 1) % modulus * inner) % modulus;
                from = to + 1;
            }
            large[k] = Lucy.reduce(sum, modulus);
        }
        return n <= sieved ? small[(int) n] : large[1];
    }
}
