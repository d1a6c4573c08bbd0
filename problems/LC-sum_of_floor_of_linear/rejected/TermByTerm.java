package problems.lcsumofflooroflinear.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import java.util.stream.LongStream;

/** Verdict: TLE. Adds every term. */
public final class TermByTerm extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long n = in.nextLong();
            long m = in.nextLong();
            long a = in.nextLong();
            long b = in.nextLong();
            out.println(LongStream.range(0, n).map(i -> (a * i + b) / m).sum());
        }
    }

    public static void main(String[] args) {
        new TermByTerm().run();
    }
}
