package problems.lcsqrtmod.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.math.Modular;

/** Verdict: WA. Uses the power that works only for primes 4k + 3. */
public final class OnePowerForAll extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long value = in.nextLong();
            long prime = in.nextLong();
            long root = Modular.power(value, (prime + 1) / 4, prime);
            out.println(root * root % prime == value ? root : -1);
        }
    }

    public static void main(String[] args) {
        new OnePowerForAll().run();
    }
}
