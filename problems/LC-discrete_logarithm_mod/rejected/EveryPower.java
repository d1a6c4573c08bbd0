package problems.lcdiscretelogarithmmod.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: TLE. Tries each exponent up to M. */
public final class EveryPower extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long base = in.nextLong();
            long target = in.nextLong();
            long modulus = in.nextLong();
            long exponent = 0;
            for (long power = 1 % modulus; power != target && exponent <= modulus; exponent++) {
                power = power * base % modulus;
            }
            out.println(exponent > modulus ? -1 : exponent);
        }
    }

    public static void main(String[] args) {
        new EveryPower().run();
    }
}
