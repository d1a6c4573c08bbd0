package cp.primes;

/** For long ranges: patterns for more primes, two in each, merged by a loop that the JIT vectorises. */
final class WidePresieve extends Presieve {
    private static final int CHUNK = 1 << 11;
    private static final int LAYERS = 4;
    private static final int PATTERNS = 3 * LAYERS;

    /** The index of 17, and the last prime that the patterns take. */
    private static final int FIRST_INDEX = 6;

    private static final int LAST_PRIME = 113;

    private final int[][] patterns = new int[PATTERNS][];
    private final int[] merged = new int[CHUNK];
    private final int[][] layers = new int[LAYERS][CHUNK];

    WidePresieve() {
        super(FIRST_INDEX + 2 * PATTERNS);
        int[] primes = PrimeTable.upTo(LAST_PRIME).primes();
        for (int i = 0; i < PATTERNS; i++) {
            patterns[i] = pattern(primes[FIRST_INDEX + i], primes[primesCovered - 1 - i]);
        }
    }

    @Override
    void fill(int[] sieve, int from, int to, long first) {
        for (int done = 0; from + done < to; done += CHUNK) {
            super.fill(merged, 0, CHUNK, first + done);
            for (int i = 0; i < PATTERNS; i++) {
                // The JIT vectorises only where all arrays have the same index, hence the copy.
                repeat(patterns[i], first + done, layers[i % LAYERS], 0, CHUNK);
                if (i % LAYERS == LAYERS - 1) {
                    merge(merged, layers[0], layers[1], layers[2], layers[3]);
                }
            }
            System.arraycopy(merged, 0, sieve, from + done, Math.min(CHUNK, to - from - done));
        }
    }

    private static void merge(int[] into, int[] a, int[] b, int[] c, int[] d) {
        for (int i = 0; i < CHUNK; i++) {
            into[i] &= a[i] & b[i] & c[i] & d[i];
        }
    }
}
