import java.util.Scanner;

/** POJ 1811: the Miller-Rabin test says whether n is prime, and Pollard's rho splits it if not. */
@SuppressWarnings("DefaultPackage") // Judges allow no package.
public class Textbook {
    /** No composite below 3 * 10^18 passes for all of these; without 23, 341550071728321 would. */
    private static final int[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23};

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, "US-ASCII");
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long n = in.nextLong();
            System.out.println(isPrime(n) ? "Prime" : String.valueOf(leastFactor(n)));
        }
    }

    private static long leastFactor(long n) {
        if (isPrime(n)) {
            return n;
        }
        long divisor = n % 2 == 0 ? 2 : n;
        for (int increment = 1; divisor == n; increment++) {
            divisor = rho(n, increment);
        }
        return Math.min(leastFactor(divisor), leastFactor(n / divisor));
    }

    /** Two walkers on x * x + increment meet modulo a factor p after about sqrt p steps. Gives n on bad luck. */
    private static long rho(long n, int increment) {
        long divisor = 1;
        for (long slow = 2, fast = 2; divisor == 1; divisor = gcd(Math.abs(slow - fast), n)) {
            slow = (multiply(slow, slow, n) + increment) % n;
            fast = (multiply(fast, fast, n) + increment) % n;
            fast = (multiply(fast, fast, n) + increment) % n;
        }
        return divisor;
    }

    private static boolean isPrime(long n) {
        for (int base : BASES) {
            if (n % base == 0 || !passes(n, base)) {
                return n == base;
            }
        }
        return true;
    }

    /** Write n - 1 as odd * 2^k. Modulo a prime, base^odd is 1, or squaring it meets -1 in fewer than k steps. */
    private static boolean passes(long n, long base) {
        int twos = Long.numberOfTrailingZeros(n - 1);
        long x = power(base % n, (n - 1) >> twos, n);
        boolean passed = x == 1;
        for (int i = 0; i < twos && !passed; i++) {
            passed = x == n - 1;
            x = multiply(x, x, n);
        }
        return passed;
    }

    private static long power(long base, long exponent, long n) {
        long half = exponent < 2 ? 1 : power(multiply(base, base, n), exponent / 2, n);
        return exponent % 2 == 1 ? multiply(half, base, n) : half;
    }

    /** a * b overflows. A double gets the quotient nearly right, and what is left over fits a long. */
    private static long multiply(long a, long b, long n) {
        long quotient = (long) ((double) a * b / n);
        return ((a * b - quotient * n) % n + n) % n;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
