package cp.primes;

/**
 * A sieve's bits, 240 numbers a word, with the count before each word: so the count up to any number is one look-up.
 *
 * <p>The loops go in short runs, each a call, because the JIT compiles a method far sooner than a running loop.
 */
final class Ranks {
    /** With more than about 39 rounds a call, the JIT first compiles the running loop, and then the method again. */
    static final int RUN = 32;

    final long[] words;
    final int[] before;

    Ranks(int size) {
        words = new long[size];
        before = new int[size + 1];
    }

    /** Fills the words from {@code first} to {@code end} with the sieve's ints from {@code at} on, and counts on. */
    void load(int[] sieve, int at, int first, int end) {
        for (int word = first; word < end; word += RUN) {
            loadRun(sieve, at - 2 * first, word, Math.min(end, word + RUN));
        }
    }

    int upTo(int n) {
        // Division by 240, exact for every int from 0 on, which the JVM's first compiler would not turn into a product.
        int word = (int) ((n * 0x88888889L) >>> 39);
        return before[word] + Long.bitCount(words[word] & Wheel.UP_TO[n - 240 * word]);
    }

    /**
     * The sum of the counts up to n / d - start, for the divisors d whose reciprocals lie between the two indices. With
     * a half added to an n below 2^51, no quotient is near enough to a whole number for rounding to matter.
     */
    long sumAtQuotients(long n, double[] reciprocals, int from, int to, int start) {
        long sum = 0;
        for (; from < to; from += RUN) {
            sum += sumRun(n + 0.5, reciprocals, from, Math.min(to, from + RUN), start);
        }
        return sum;
    }

    private void loadRun(int[] sieve, int offset, int first, int end) {
        int count = before[first];
        for (int i = first; i < end; i++) {
            long word = Wheel.wordAt(sieve, offset + 2 * i);
            words[i] = word;
            count += Long.bitCount(word);
            before[i + 1] = count;
        }
    }

    private long sumRun(double n, double[] reciprocals, int from, int to, int start) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += upTo((int) (n * reciprocals[i]) - start);
        }
        return sum;
    }
}
