package cp.primes;

import cp.math.Bounds;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The sieve of Eratosthenes: plain, and on a bit set of the odd numbers.
 *
 * <p>Range: 0 to 2 * 10^9.
 *
 * <p>Cost: O(n log log n) time. At 2 * 10^9, sieve takes 2,000 MB, oddSieve 125 MB and primes 520 MB.
 *
 * <p>Tested: on all small limits against trial division.
 *
 * <p>Topic: Sieves.
 */
public final class Eratosthenes {
    private static final int MAX = 2000000000;

    private Eratosthenes() {}

    /**
     * Element i says whether i is prime.
     *
     * <p>Range: 0 to 2 * 10^9. Cost: O(n log log n) time and n bytes.
     *
     * <pre>Eratosthenes.sieve(4) == [false, false, true, true, false]</pre>
     */
    public static boolean[] sieve(int n) {
        Bounds.require("n", n, 0, MAX);
        boolean[] prime = new boolean[n + 1];
        Arrays.fill(prime, Math.min(2, n + 1), n + 1, true);
        for (int p = 2; p * p <= n; p++) {
            for (int multiple = p * p; prime[p] && multiple <= n; multiple += p) {
                prime[multiple] = false;
            }
        }
        return prime;
    }

    /**
     * Bit i says whether 2i + 1 is prime.
     *
     * <p>Range: 0 to 2 * 10^9. Cost: O(n log log n) time and n / 16 bytes.
     *
     * <pre>Eratosthenes.oddSieve(11).stream().toArray() == [1, 2, 3, 5]</pre>
     */
    public static BitSet oddSieve(int n) {
        Bounds.require("n", n, 0, MAX);
        int size = (n + 1) / 2;
        BitSet composite = new BitSet(size);
        composite.set(0, Math.min(1, size));
        for (int p = 3; p * p <= n; p += 2) {
            for (int i = composite.get(p / 2) ? size : p * p / 2; i < size; i += p) {
                composite.set(i);
            }
        }
        composite.flip(0, size);
        return composite;
    }

    /**
     * All primes up to n.
     *
     * <p>Range: 0 to 2 * 10^9. Cost: O(n log log n).
     *
     * <pre>Eratosthenes.primes(11) == [2, 3, 5, 7, 11]</pre>
     */
    public static int[] primes(int n) {
        BitSet odd = oddSieve(n);
        int[] primes = new int[n < 2 ? 0 : 1 + odd.cardinality()];
        for (int count = 0, i = 0; count < primes.length; count++, i = odd.nextSetBit(i + 1)) {
            primes[count] = i == 0 ? 2 : 2 * i + 1;
        }
        return primes;
    }
}
