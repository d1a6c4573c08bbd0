package problems.lckthrootmod.rejected;

import cp.integers.Euclid;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.math.Modular;

/** Verdict: WA. Gives up unless K has an inverse modulo P - 1. */
public final class OnlyCoprimeDegrees extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long k = in.nextLong();
            long value = in.nextLong();
            long prime = in.nextLong();
            long[] bezout = Euclid.extended(k, prime - 1);
            out.println(
                    bezout[0] > 1 ? -1 : Modular.power(value, Math.floorMod(bezout[1], prime - 1) + prime - 1, prime));
        }
    }

    public static void main(String[] args) {
        new OnlyCoprimeDegrees().run();
    }
}
