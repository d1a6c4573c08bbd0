package problems.p4777.rejected;

import cp.integers.Euclid;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: TLE. Tries x, x + lcm and so on. */
public final class StepsUntilItFits extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        long x = 0;
        long lcm = 1;
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long modulus = in.nextLong();
            long remainder = in.nextLong() % modulus;
            while (x % modulus != remainder) {
                x += lcm;
            }
            lcm = Euclid.lcm(lcm, modulus);
        }
        out.println(x);
    }

    public static void main(String[] args) {
        new StepsUntilItFits().run();
    }
}
