package cp.primes;

import cp.math.Roots;
import java.util.Arrays;

/**
 * The leaves of {@link DelegliseRivat} that need a sieve. Each segment of [0, x / y] loses the multiples of one prime
 * after another, and between two primes it answers the leaves phi(x / pm, i) that fall into it.
 */
final class HardLeaves {
    private static final int WORDS = 1 << 11;
    private static final int BYTES = 8 * WORDS;

    private final long x;
    private final int y;
    private final int[] primes;
    private final PrimeTable table;

    /** The square-free numbers up to y with no prime factor below 17, and mu times the least factor of each. */
    private final int[] divisors;

    private final int[] signedFactors;
    private int divisorCount;

    private final byte[] sieve = new byte[BYTES];
    private final long[] words = new long[WORDS];
    private final int[] before = new int[WORDS];

    HardLeaves(long x, int y, int[] primes, PrimeTable table) {
        this.x = x;
        this.y = y;
        this.primes = primes;
        this.table = table;
        // Element k is for the odd number 2k + 1.
        int[] signed = new int[(y + 1) / 2];
        Arrays.fill(signed, Integer.MAX_VALUE);
        for (int i = table.rank(y) - 1; i > 0; i--) {
            mark(signed, primes[i], i < SmallPhi.PRIMES);
        }
        divisors = new int[y / 5 + 100];
        signedFactors = new int[divisors.length];
        for (int k = 0; k < signed.length; k++) {
            divisors[divisorCount] = 2 * k + 1;
            signedFactors[divisorCount] = signed[k];
            divisorCount += signed[k] == 0 ? 0 : 1;
        }
    }

    /** The leaves whose divisor is at most y. */
    long ordinaryLeaves() {
        SmallPhi phi = new SmallPhi();
        long sum = 0;
        for (int j = 0; j < divisorCount; j++) {
            sum += Integer.signum(signedFactors[j]) * phi.of(x / divisors[j]);
        }
        return sum;
    }

    long sum() {
        int composite = table.countUpTo((int) Roots.sqrt(y));
        int end = Math.max(composite, table.rank((int) Math.min(y, Roots.sqrt(Roots.sqrt(x)))));
        // For each prime: its next divisor, going down; the survivors in earlier segments; where its next turn starts.
        int[] next = new int[end];
        long[] survivors = new long[end];
        int[] turns = new int[end];
        for (int i = SmallPhi.PRIMES; i < end; i++) {
            long p = primes[i];
            next[i] = (i < composite ? divisorCount : table.rank((int) Math.min(y, x / p / p / p))) - 1;
        }
        byte[] pattern = Presieve.pattern(7, 11, 13);
        long sum = 0;
        for (long start = 0; start <= x / y; start += 30 * BYTES) {
            Presieve.repeat(pattern, start / 30, sieve, 0, BYTES);
            while (end > Math.max(composite, SmallPhi.PRIMES) && next[end - 1] < end) {
                end--;
            }
            for (int i = SmallPhi.PRIMES; i < end; i++) {
                int count = index();
                sum += i < composite
                        ? compositeLeaves(i, next, start, survivors[i])
                        : primeLeaves(i, next, start, survivors[i]);
                survivors[i] += count;
                turns[i] = cross(primes[i], turns[i]);
            }
        }
        return sum;
    }

    /** Primes come in descending order, so the last one to mark a number is its least. */
    private static void mark(int[] signed, int p, boolean excluded) {
        for (int k = p / 2; k < signed.length; k += p) {
            signed[k] = excluded ? 0 : -Integer.signum(signed[k]) * p;
        }
        for (long k = (long) p * p / 2; k < signed.length; k += (long) p * p) {
            signed[(int) k] = 0;
        }
    }

    private long compositeLeaves(int i, int[] next, long start, long earlier) {
        int p = primes[i];
        long n = x / p;
        long above = Math.max(y / p, n / (start + 30 * BYTES));
        long sum = 0;
        int j = next[i];
        for (; j >= 0 && divisors[j] > above; j--) {
            // Without branches: which divisors count, and with which sign, is as good as random.
            int weight = ((signedFactors[j] >> 31) | 1) & ((p - Math.abs(signedFactors[j])) >> 31);
            sum -= weight * (earlier + survivorsUpTo((int) (n / divisors[j] - start)));
        }
        next[i] = j;
        return sum;
    }

    private long primeLeaves(int i, int[] next, long start, long earlier) {
        long n = x / primes[i];
        long above = Math.max(primes[i], n / (start + 30 * BYTES));
        long sum = 0;
        int j = next[i];
        for (; primes[j] > above; j--) {
            sum += earlier + survivorsUpTo((int) (n / primes[j] - start));
        }
        next[i] = j;
        return sum;
    }

    private int survivorsUpTo(int offset) {
        return before[offset / 240] + Long.bitCount(words[offset / 240] & Wheel.UP_TO[offset % 240]);
    }

    /** Prepares survivorsUpTo, and returns the survivors of the whole segment. */
    private int index() {
        Wheel.asWords(sieve).get(words);
        int count = 0;
        for (int i = 0; i < WORDS; i++) {
            before[i] = count;
            count += Long.bitCount(words[i]);
        }
        return count;
    }

    /** No turn may spill over: the next segment must start with this prime's multiples still in it. */
    private int cross(int p, int turn) {
        if (turn < 0) {
            Wheel.crossPart(sieve, p, turn, BYTES);
            turn += p;
        }
        turn = Wheel.crossTurns(sieve, p, turn, BYTES - p + 1);
        Wheel.crossPart(sieve, p, turn, BYTES);
        return turn - BYTES;
    }
}
