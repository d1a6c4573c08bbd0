package problems.lckthrootmod.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.math.Modular;
import java.util.stream.LongStream;

/** Verdict: TLE. Raises each residue to the K-th power. */
public final class TriesEveryRoot extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long k = in.nextLong();
            long value = in.nextLong();
            long prime = in.nextLong();
            out.println(LongStream.range(0, prime)
                    .filter(root -> Modular.power(root, k, prime) == value)
                    .findFirst()
                    .orElse(-1));
        }
    }

    public static void main(String[] args) {
        new TriesEveryRoot().run();
    }
}
