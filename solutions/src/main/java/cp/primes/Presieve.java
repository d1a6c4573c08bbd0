package cp.primes;

/** The multiples of the smallest primes repeat, so a segment starts as a copy of their pattern. */
class Presieve {
    /** How many primes, from 2 on, need no more crossing off. */
    final int primesCovered;

    private final byte[] pattern = pattern(7, 11, 13, 17);

    Presieve() {
        this(7);
    }

    Presieve(int primesCovered) {
        this.primesCovered = primesCovered;
    }

    /** Fills the sieve from {@code offset} to its end, where byte number {@code firstByte} is to stand. */
    void fill(byte[] sieve, int offset, long firstByte) {
        repeat(pattern, firstByte, sieve, offset, sieve.length);
    }

    static byte[] pattern(int... primes) {
        byte[] pattern = {-1};
        for (int p : primes) {
            byte[] longer = new byte[pattern.length * p];
            repeat(pattern, 0, longer, 0, longer.length);
            Wheel.crossTurns(longer, p, 0, longer.length);
            pattern = longer;
        }
        return pattern;
    }

    static void repeat(byte[] pattern, long firstByte, byte[] target, int at, int end) {
        for (int from = (int) (firstByte % pattern.length); at < end; from = 0) {
            int length = Math.min(pattern.length - from, end - at);
            System.arraycopy(pattern, from, target, at, length);
            at += length;
        }
    }
}
