import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StreamTokenizer;

/** Luogu P3383 by Euler's sieve, which crosses each composite out once, by its least prime factor. */
@SuppressWarnings("DefaultPackage") // Judges allow no package.
public class Textbook {
    /** So many primes lie below 10^8. */
    private static final int MOST_PRIMES = 5761455;

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in, "US-ASCII")));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, "US-ASCII")));
        int[] primes = primesUpTo(nextInt(in));
        for (int queries = nextInt(in); queries > 0; queries--) {
            out.println(primes[nextInt(in) - 1]);
        }
        out.flush();
    }

    private static int[] primesUpTo(int limit) {
        boolean[] composite = new boolean[limit + 1];
        int[] primes = new int[MOST_PRIMES];
        int count = 0;
        for (int i = 2; i <= limit; i++) {
            if (!composite[i]) {
                primes[count++] = i;
            }
            for (int j = 0; j < count && (long) primes[j] * i <= limit; j++) {
                composite[primes[j] * i] = true;
                // A larger prime would not be the least factor of its product with i.
                if (i % primes[j] == 0) {
                    break;
                }
            }
        }
        return primes;
    }

    private static int nextInt(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
