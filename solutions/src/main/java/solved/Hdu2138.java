package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.MillerRabin;

/** HDU 2138: how many of these numbers are prime? Test each as it arrives, since their number has no bound. */
public final class Hdu2138 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        while (in.hasNext()) {
            int primes = 0;
            for (int left = in.nextInt(); left > 0; left--) {
                primes += MillerRabin.isPrime32(in.nextInt()) ? 1 : 0;
            }
            out.println(primes);
        }
    }

    public static void main(String[] args) {
        new Hdu2138().run();
    }
}
