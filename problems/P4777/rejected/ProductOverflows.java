package problems.p4777.rejected;

import cp.integers.Euclid;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: WA. Multiplies two 40-bit residues in a long. */
public final class ProductOverflows extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        long x = 0;
        long lcm = 1;
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long modulus = in.nextLong();
            long[] bezout = Euclid.extended(lcm, modulus);
            long fresh = modulus / bezout[0];
            x += lcm * Math.floorMod((in.nextLong() - x) / bezout[0] % fresh * bezout[1], fresh);
            lcm *= fresh;
        }
        out.println(x);
    }

    public static void main(String[] args) {
        new ProductOverflows().run();
    }
}
