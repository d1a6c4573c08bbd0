package cp.primes;

import cp.math.Bounds;

/**
 * Euler's linear sieve, which crosses each composite out once, by its least prime factor.
 *
 * <p>From that factor follow the totient, the Moebius function and factoring.
 *
 * <p>Range: 0 to 10^9.
 *
 * <p>Cost: O(n) time; O(log n) to factor. At 10^9 it takes 4,450 MB, totients 4,000 MB more and moebius 1,000 MB.
 *
 * <p>Source: Euler; Gries and Misra.
 *
 * <p>Tested: on all small numbers against the definitions.
 *
 * <p>Topic: Sieves.
 */
public final class LinearSieve {
    private final int[] least;
    private final int[] primes;

    /**
     * Finds the least prime factor of each number up to n.
     *
     * <p>Range: 0 to 10^9. Cost: O(n) time and 4n bytes.
     *
     * <pre>new LinearSieve(100).primes().length == 25</pre>
     */
    public LinearSieve(int n) {
        Bounds.require("n", n, 0, 1000000000);
        least = new int[n + 1];
        // By Rosser and Schoenfeld there are fewer than 1.26 n / ln n primes.
        int[] found = new int[(int) (1.26 * n / Math.log(Math.max(2, n))) + 1];
        int count = 0;
        for (int i = 2; i <= n; i++) {
            if (least[i] == 0) {
                least[i] = i;
                found[count++] = i;
            }
            for (int j = 0; j < count && found[j] <= least[i] && (long) found[j] * i <= n; j++) {
                least[found[j] * i] = found[j];
            }
        }
        primes = new int[count];
        System.arraycopy(found, 0, primes, 0, count);
    }

    /**
     * The primes up to n, as a copy.
     *
     * <p>Range: any sieve. Cost: O(primes).
     *
     * <pre>new LinearSieve(10).primes() == [2, 3, 5, 7]</pre>
     */
    public int[] primes() {
        return primes.clone();
    }

    /**
     * The least prime that divides the value.
     *
     * <p>Range: 2 to n. Cost: O(1).
     *
     * <pre>new LinearSieve(100).leastFactor(91) == 7</pre>
     */
    public int leastFactor(int value) {
        Bounds.require("value", value, 2, least.length - 1);
        return least[value];
    }

    /**
     * The prime factors: sorted, with repeats.
     *
     * <p>Range: 1 to n. Cost: O(log value).
     *
     * <pre>new LinearSieve(100).primeFactors(60) == [2, 2, 3, 5]</pre>
     */
    public long[] primeFactors(int value) {
        Bounds.require("value", value, 1, least.length - 1);
        FactorList factors = new FactorList();
        for (; value > 1; value /= least[value]) {
            factors.add(least[value]);
        }
        return factors.sorted();
    }

    /**
     * Element i is phi(i).
     *
     * <p>Range: any sieve. Cost: O(n) time and 4n bytes.
     *
     * <pre>new LinearSieve(6).totients() == [0, 1, 1, 2, 2, 4, 2]</pre>
     */
    public int[] totients() {
        int[] phi = new int[least.length];
        for (int i = 1; i < phi.length; i++) {
            int rest = i == 1 ? 1 : i / least[i];
            phi[i] = i == 1 ? 1 : phi[rest] * (least[rest] == least[i] ? least[i] : least[i] - 1);
        }
        return phi;
    }

    /**
     * Element i is mu(i).
     *
     * <p>Range: any sieve. Cost: O(n) time and n bytes.
     *
     * <pre>new LinearSieve(6).moebius() == [0, 1, -1, -1, 0, -1, 1]</pre>
     */
    public byte[] moebius() {
        byte[] mu = new byte[least.length];
        for (int i = 1; i < mu.length; i++) {
            int rest = i == 1 ? 1 : i / least[i];
            mu[i] = (byte) (i == 1 ? 1 : least[rest] == least[i] ? 0 : -mu[rest]);
        }
        return mu;
    }
}
