package cp.primes;

/** The prime factors of one long, of which there are at most 62. */
final class FactorList {
    private final long[] factors = new long[62];
    private int size;

    void add(long prime) {
        int at = size++;
        for (; at > 0 && factors[at - 1] > prime; at--) {
            factors[at] = factors[at - 1];
        }
        factors[at] = prime;
    }

    long[] sorted() {
        long[] result = new long[size];
        System.arraycopy(factors, 0, result, 0, size);
        return result;
    }
}
