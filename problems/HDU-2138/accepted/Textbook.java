import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StreamTokenizer;

/** HDU 2138 by the Miller-Rabin test. */
@SuppressWarnings("DefaultPackage") // Judges allow no package.
public class Textbook {
    /** No composite below 4759123141 passes for all three. */
    private static final int[] BASES = {2, 7, 61};

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in, "US-ASCII")));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, "US-ASCII")));
        while (in.nextToken() != StreamTokenizer.TT_EOF) {
            int primes = 0;
            for (int left = (int) in.nval; left > 0; left--) {
                in.nextToken();
                primes += isPrime((int) in.nval) ? 1 : 0;
            }
            out.println(primes);
        }
        out.flush();
    }

    private static boolean isPrime(int n) {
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
            x = x * x % n;
        }
        return passed;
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
}
