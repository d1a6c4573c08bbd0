package problems.hdu2138.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: WA or TLE. The loop tests i * i <= n in int, which overflows near 2^31. */
public final class IntSquare extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        while (in.hasNext()) {
            int primes = 0;
            for (int left = in.nextInt(); left > 0; left--) {
                int n = in.nextInt();
                primes += isPrime(n) ? 1 : 0;
            }
            out.println(primes);
        }
    }

    public static void main(String[] args) {
        new IntSquare().run();
    }

    private static boolean isPrime(int n) {
        for (int i = 2; i * i <= n; i++) {
            if (n % i == 0) {
                return false;
            }
        }
        return true;
    }
}
