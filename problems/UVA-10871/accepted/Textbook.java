import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

/** UVa 10871: prefix sums, and every run from the shortest on, looked up in a sieve of one bit a number. */
@SuppressWarnings("DefaultPackage") // Judges allow no package.
public class Textbook {
    private static final int LARGEST_SUM = 100000000;
    private static final long[] PRIME_BITS = new long[LARGEST_SUM / 64 + 1];

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in, "US-ASCII")));
        sieve();
        for (int rows = nextInt(in); rows > 0; rows--) {
            int[] sums = new int[nextInt(in) + 1];
            for (int i = 1; i < sums.length; i++) {
                sums[i] = sums[i - 1] + nextInt(in);
            }
            System.out.println(answer(sums));
        }
    }

    private static String answer(int[] sums) {
        for (int length = 2; length < sums.length; length++) {
            int start = firstPrimedRun(sums, length);
            if (start >= 0) {
                StringBuilder line = new StringBuilder("Shortest primed subsequence is length " + length + ":");
                for (int i = start; i < start + length; i++) {
                    line.append(' ').append(sums[i + 1] - sums[i]);
                }
                return line.toString();
            }
        }
        return "This sequence is anti-primed.";
    }

    private static int firstPrimedRun(int[] sums, int length) {
        for (int start = 0; start < sums.length - length; start++) {
            if (isPrime(sums[start + length] - sums[start])) {
                return start;
            }
        }
        return -1;
    }

    /** Begins with the odd numbers, less 1 and plus 2. A shift of a long takes its count modulo 64. */
    private static void sieve() {
        Arrays.fill(PRIME_BITS, 0xAAAAAAAAAAAAAAAAL);
        PRIME_BITS[0] ^= (1L << 1) | (1L << 2);
        for (int p = 3; p * p <= LARGEST_SUM; p += 2) {
            if (isPrime(p)) {
                for (int multiple = p * p; multiple <= LARGEST_SUM; multiple += 2 * p) {
                    PRIME_BITS[multiple >> 6] &= ~(1L << multiple);
                }
            }
        }
    }

    private static boolean isPrime(int n) {
        return ((PRIME_BITS[n >> 6] >> n) & 1) == 1;
    }

    private static int nextInt(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
