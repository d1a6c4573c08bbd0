package cp.binomials;

/**
 * Binomial coefficients modulo a power of a prime p. The factors of n! that p does not divide repeat with the modulus,
 * and a whole period multiplies to 1 or -1; the others are p^(n / p) times (n / p)!. So each base-p digit brings one
 * table entry for each of n, k and n - k, and each borrow in n - k leaves one factor p.
 */
final class PrimePowerBinomials {
    private final int prime;
    private final int modulus;

    /** Element i is the product of the numbers up to i that the prime does not divide. */
    private final int[] products;

    private final int[] inverses;

    PrimePowerBinomials(int prime, int modulus) {
        this.prime = prime;
        this.modulus = modulus;
        products = new int[modulus];
        inverses = new int[modulus];
        products[0] = 1;
        for (int i = 1; i < modulus; i++) {
            products[i] = times(products[i - 1], i);
        }
        // A whole period is its own inverse.
        inverses[modulus - 1] = products[modulus - 1];
        for (int i = modulus - 1; i > 0; i--) {
            inverses[i - 1] = times(inverses[i], i);
        }
    }

    /** For k from 0 to n. */
    long binomial(long n, long k) {
        if (prime == 2 && modulus > 4) {
            return forPowerOfTwo(n, k);
        }
        long result = 1;
        int primeFactors = 1;
        for (int borrow = 0; n > 0; ) {
            int top = (int) (n % modulus);
            int chosen = (int) (k % modulus);
            int rest = top - chosen - borrow;
            // Where that is negative, n has a whole period more than k and n - k together.
            int wraps = rest >> 31;
            long entries = (long) products[top] * inverses[chosen] * inverses[rest + (modulus & wraps)];
            result = result * (entries % modulus) * (1 + ((products[modulus - 1] - 1) & wraps)) % modulus;
            long higherN = n / prime;
            long higherK = k / prime;
            borrow = (int) ((n - higherN * prime - (k - higherK * prime) - borrow) >>> 63);
            primeFactors *= 1 + (prime - 1) * borrow;
            if (primeFactors == modulus) {
                return 0;
            }
            n = higherN;
            k = higherK;
        }
        return result * primeFactors % modulus;
    }

    /** The same with no division: a period multiplies to 1, and a product that overflows keeps its low bits. */
    private long forPowerOfTwo(long n, long k) {
        int mask = modulus - 1;
        long rest = n - k;
        int borrows = Long.bitCount(k) + Long.bitCount(rest) - Long.bitCount(n);
        long result = (1L << borrows) & mask;
        for (; n > 0 && result != 0; n >>= 1, k >>= 1, rest >>= 1) {
            result *= (long) products[(int) n & mask] * inverses[(int) k & mask] * inverses[(int) rest & mask];
        }
        return result & mask;
    }

    private int times(int product, int factor) {
        return factor % prime == 0 ? product : (int) ((long) product * factor % modulus);
    }
}
