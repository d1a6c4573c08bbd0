package problems.p1835.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.TrialDivision;
import java.util.stream.LongStream;

/** Verdict: TLE. Divides each number of the range by all up to its root. */
public final class TrialDivisionOfAll extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        out.println(LongStream.rangeClosed(in.nextLong(), in.nextLong())
                .filter(TrialDivision::upToRoot)
                .count());
    }

    public static void main(String[] args) {
        new TrialDivisionOfAll().run();
    }
}
