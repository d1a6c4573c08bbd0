package problems.lctwosquaresum.rejected;

import cp.integers.TwoSquares;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import java.util.List;
import java.util.stream.Stream;

/** Verdict: WA. Leaves out the pairs with a 0. */
public final class NoZeros extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            List<long[]> pairs = Stream.of(TwoSquares.all(in.nextLong()))
                    .filter(pair -> pair[0] > 0 && pair[1] > 0)
                    .toList();
            out.println(pairs.size()).println(pairs);
        }
    }

    public static void main(String[] args) {
        new NoZeros().run();
    }
}
