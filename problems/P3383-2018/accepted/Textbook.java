import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;

/** The earlier Luogu P3383 by Euler's sieve, and then a look-up for each number. */
@SuppressWarnings("DefaultPackage") // Judges allow no package.
public class Textbook {
    /** So many primes lie below 10^7. */
    private static final int MOST_PRIMES = 664579;

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in, "US-ASCII")));
        boolean[] composite = compositesUpTo(nextInt(in));
        StringBuilder out = new StringBuilder();
        for (int queries = nextInt(in); queries > 0; queries--) {
            int n = nextInt(in);
            out.append(n >= 2 && !composite[n] ? "Yes\n" : "No\n");
        }
        System.out.print(out);
    }

    private static boolean[] compositesUpTo(int limit) {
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
        return composite;
    }

    private static int nextInt(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
