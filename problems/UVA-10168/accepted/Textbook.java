import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StreamTokenizer;

/** UVa 10168: take 2 and 2, or 2 and 3, and split the even rest as Goldbach's conjecture promises. */
@SuppressWarnings("DefaultPackage") // Judges allow no package.
public class Textbook {
    private static final int LIMIT = 10000000;

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in, "US-ASCII")));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, "US-ASCII")));
        boolean[] composite = sieve();
        while (in.nextToken() != StreamTokenizer.TT_EOF) {
            int n = (int) in.nval;
            if (n < 8) {
                out.println("Impossible.");
                continue;
            }
            int second = n % 2 == 0 ? 2 : 3;
            int rest = n - 2 - second;
            int third = 2;
            while (composite[third] || composite[rest - third]) {
                third++;
            }
            out.println("2 " + second + " " + third + " " + (rest - third));
        }
        out.flush();
    }

    private static boolean[] sieve() {
        boolean[] composite = new boolean[LIMIT + 1];
        for (int p = 2; p * p <= LIMIT; p++) {
            for (int multiple = p * p; !composite[p] && multiple <= LIMIT; multiple += p) {
                composite[multiple] = true;
            }
        }
        return composite;
    }
}
