package problems.lcsqrtmod.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import java.util.stream.LongStream;

/** Verdict: TLE. Squares each number up to P / 2. */
public final class TriesEveryRoot extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long value = in.nextLong();
            long prime = in.nextLong();
            out.println(LongStream.rangeClosed(0, prime / 2)
                    .filter(root -> root * root % prime == value)
                    .findFirst()
                    .orElse(-1));
        }
    }

    public static void main(String[] args) {
        new TriesEveryRoot().run();
    }
}
