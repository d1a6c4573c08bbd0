import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;

/** Luogu P1865 by the sieve of Eratosthenes and prefix counts. */
@SuppressWarnings("DefaultPackage") // Judges allow no package.
public class Textbook {
    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in, "US-ASCII")));
        int queries = nextInt(in);
        int limit = nextInt(in);
        boolean[] composite = new boolean[limit + 1];
        for (int p = 2; p * p <= limit; p++) {
            for (int multiple = p * p; !composite[p] && multiple <= limit; multiple += p) {
                composite[multiple] = true;
            }
        }
        int[] primesUpTo = new int[limit + 1];
        for (int i = 2; i <= limit; i++) {
            primesUpTo[i] = primesUpTo[i - 1] + (composite[i] ? 0 : 1);
        }
        while (queries-- > 0) {
            int low = nextInt(in);
            int high = nextInt(in);
            if (low < 1 || high > limit) {
                System.out.println("Crossing the line");
            } else {
                System.out.println(primesUpTo[high] - primesUpTo[low - 1]);
            }
        }
    }

    private static int nextInt(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
