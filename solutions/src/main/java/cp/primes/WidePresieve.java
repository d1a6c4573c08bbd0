package cp.primes;

/** For long ranges: patterns for the primes up to 163 as well, merged by a loop that the JIT vectorises. */
final class WidePresieve extends Presieve {
    private static final int CHUNK = 1 << 13;

    private final byte[][] patterns;
    private final byte[] merged = new byte[CHUNK];
    private final byte[] layer = new byte[CHUNK];

    WidePresieve() {
        super(38);
        int[] primes = Eratosthenes.primes(163);
        patterns = new byte[15][];
        patterns[0] = pattern(19, 23, 29);
        for (int i = 1; i < patterns.length; i++) {
            patterns[i] = pattern(primes[9 + i], primes[primesCovered - i]);
        }
    }

    @Override
    void fill(byte[] sieve, int offset, long firstByte) {
        for (int done = 0; offset + done < sieve.length; done += CHUNK) {
            super.fill(merged, 0, firstByte + done);
            for (byte[] pattern : patterns) {
                // The JIT vectorises only where both arrays have the same index, hence the copy.
                repeat(pattern, firstByte + done, layer, 0, CHUNK);
                merge(merged, layer);
            }
            System.arraycopy(merged, 0, sieve, offset + done, Math.min(CHUNK, sieve.length - offset - done));
        }
    }

    private static void merge(byte[] into, byte[] from) {
        for (int i = 0; i < CHUNK; i++) {
            into[i] &= from[i];
        }
    }
}
