package cp.primes;

/** Legendre's phi for the first six primes: how many of 1 to n none of them divides. It repeats every 30030. */
final class SmallPhi {
    static final int PRIMES = 6;

    private static final int PERIOD = 2 * 3 * 5 * 7 * 11 * 13;

    private final int[] counts = new int[PERIOD];

    SmallPhi() {
        for (int i = 1; i < PERIOD; i += 2) {
            counts[i] = counts[i - 1] + (isCoprime(i) ? 1 : 0);
            counts[Math.min(i + 1, PERIOD - 1)] = counts[i];
        }
    }

    long of(long n) {
        return n / PERIOD * counts[PERIOD - 1] + counts[(int) (n % PERIOD)];
    }

    private static boolean isCoprime(int odd) {
        return odd % 3 != 0 && odd % 5 != 0 && odd % 7 != 0 && odd % 11 != 0 && odd % 13 != 0;
    }
}
