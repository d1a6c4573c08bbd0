package problems.lcprimitiveroot.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.modular.Jacobi;

/** Verdict: WA. Takes the first number that is no square; modulo 41 that is 3, of order 8. */
public final class AnyNonResidue extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long prime = in.nextLong();
            long root = 1;
            while (prime > 2 && Jacobi.symbol(root, prime) == 1) {
                root++;
            }
            out.println(root);
        }
    }

    public static void main(String[] args) {
        new AnyNonResidue().run();
    }
}
