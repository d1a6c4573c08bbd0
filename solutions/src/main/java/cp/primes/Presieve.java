package cp.primes;

/** The multiples of the smallest primes repeat, so a sieve starts as a copy of their pattern. */
class Presieve {
    private static final int[] PATTERN = pattern(7, 11, 13);

    /** How many primes, from 2 on, need no more crossing off. */
    final int primesCovered;

    Presieve() {
        this(6);
    }

    Presieve(int primesCovered) {
        this.primesCovered = primesCovered;
    }

    /** Fills the sieve between two indices. At the first stand the 120 numbers from {@code 120 * first} on. */
    void fill(int[] sieve, int from, int to, long first) {
        repeat(PATTERN, first, sieve, from, to);
    }

    static int[] pattern(int... primes) {
        int[] pattern = {-1};
        for (int p : primes) {
            int length = pattern.length * p;
            int[] padded = new int[length + 3 * p];
            repeat(pattern, 0, padded, p, p + length);
            Wheel.crossTurns(padded, p, 0, p + length);
            pattern = new int[length];
            repeat(padded, p, pattern, 0, length);
        }
        return pattern;
    }

    static void repeat(int[] pattern, long first, int[] target, int at, int end) {
        for (int from = (int) (first % pattern.length); at < end; from = 0) {
            int length = Math.min(pattern.length - from, end - at);
            System.arraycopy(pattern, from, target, at, length);
            at += length;
        }
    }
}
