package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PollardRho;

/** POJ 1811: "Prime", or the least prime factor, of numbers below 2^54. Miller-Rabin tests, and rho splits. */
public final class Poj1811 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long n = in.nextLong();
            long least = PollardRho.leastPrimeFactor(n);
            if (least == n) {
                out.println("Prime");
            } else {
                out.println(least);
            }
        }
    }

    public static void main(String[] args) {
        new Poj1811().run();
    }
}
