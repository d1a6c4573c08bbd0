import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StreamTokenizer;

/** POJ 3641: a modular power by squaring, and trial division for what passes it. */
@SuppressWarnings("DefaultPackage") // Judges allow no package.
public class Textbook {
    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in, "US-ASCII")));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, "US-ASCII")));
        for (int p = nextInt(in); p != 0; p = nextInt(in)) {
            int a = nextInt(in);
            out.println(power(a, p, p) == a && !isPrime(p) ? "yes" : "no");
        }
        out.flush();
    }

    private static long power(long base, long exponent, long modulus) {
        long result = 1;
        for (; exponent > 0; exponent /= 2) {
            if (exponent % 2 == 1) {
                result = result * base % modulus;
            }
            base = base * base % modulus;
        }
        return result;
    }

    /** For n above 2. */
    private static boolean isPrime(int n) {
        for (int divisor = 3; divisor * divisor <= n; divisor += 2) {
            if (n % divisor == 0) {
                return false;
            }
        }
        return n % 2 == 1;
    }

    private static int nextInt(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
