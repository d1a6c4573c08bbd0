package cp.primes;

/** For long ranges: patterns for the first 32 primes, merged four at a time by a loop that the JIT vectorises. */
final class WidePresieve extends Presieve {
    private static final int CHUNK = 1 << 11;
    private static final int LAYERS = 4;

    /** A pattern is as long as its group's product. Together they must leave most of the L2 cache to the sieve. */
    private static final int[][] GROUPS = {
        {7, 11, 13, 17},
        {19, 23, 29},
        {31, 131},
        {37, 127},
        {41, 113},
        {43, 109},
        {47, 107},
        {53, 103},
        {59, 101},
        {61, 97},
        {67, 89},
        {71, 83},
        {73, 79}
    };

    private final int[][] patterns = new int[GROUPS.length][];
    private final int[] merged = new int[CHUNK];
    private final int[][] layers = new int[LAYERS][CHUNK];

    WidePresieve() {
        super(32);
        for (int i = 0; i < GROUPS.length; i++) {
            patterns[i] = pattern(GROUPS[i]);
        }
    }

    @Override
    void fill(int[] sieve, int from, int to, long first) {
        for (int done = 0; from + done < to; done += CHUNK) {
            repeat(patterns[0], first + done, merged, 0, CHUNK);
            for (int i = 1; i < patterns.length; i++) {
                // The JIT vectorises only where all arrays have the same index, hence the copy.
                repeat(patterns[i], first + done, layers[i % LAYERS], 0, CHUNK);
                if (i % LAYERS == 0) {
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
