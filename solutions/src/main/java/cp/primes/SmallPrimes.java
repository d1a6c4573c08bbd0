package cp.primes;

import cp.math.Montgomery;

/**
 * Trial division without dividing. Multiplying by the inverse of an odd p modulo 2^64 turns each multiple of p into its
 * quotient, so it must turn every other number into something too large for a quotient.
 */
final class SmallPrimes {
    /** The odd primes below the bound, from index 0 to {@code count}. */
    final int[] primes;

    final int count;
    private final long[] inverses;

    /** The largest quotients, less 2^63, so that a signed comparison does the work of an unsigned one. */
    private final long[] limits;

    /** For a bound up to 46341, where the square of a prime still fits an int. */
    SmallPrimes(int bound) {
        primes = new int[bound / 2];
        int found = 0;
        boolean[] composite = new boolean[bound];
        for (int p = 3; p < bound; p += 2) {
            if (!composite[p]) {
                primes[found++] = p;
                for (int multiple = p * p; multiple < bound; multiple += 2 * p) {
                    composite[multiple] = true;
                }
            }
        }
        count = found;
        inverses = new long[count];
        limits = new long[count];
        for (int i = 0; i < count; i++) {
            inverses[i] = Montgomery.inverseOf(primes[i]);
            limits[i] = Long.MAX_VALUE / primes[i] + Long.MIN_VALUE;
        }
    }

    /** The first index in [from, to) whose prime divides the positive n, or else one of at least {@code to}. */
    int firstDivisor(long n, int from, int to) {
        int index = from;
        while (index < to && n * inverses[index] + Long.MIN_VALUE > limits[index]) {
            index++;
        }
        return index;
    }

    /** For a multiple of that prime. */
    long divide(long n, int index) {
        return n * inverses[index];
    }
}
