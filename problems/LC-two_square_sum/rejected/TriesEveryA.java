package problems.lctwosquaresum.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.math.Roots;
import java.util.ArrayList;
import java.util.List;

/** Verdict: TLE. Tries each a up to the root. */
public final class TriesEveryA extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long n = in.nextLong();
            List<long[]> pairs = new ArrayList<>();
            for (long a = 0; a * a <= n; a++) {
                long b = Roots.sqrt(n - a * a);
                if (a * a + b * b == n) {
                    pairs.add(new long[] {a, b});
                }
            }
            out.println(pairs.size()).println(pairs);
        }
    }

    public static void main(String[] args) {
        new TriesEveryA().run();
    }
}
