package problems.uva10168.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: WA. The four numbers have the right sum, but the last need not be prime. */
public final class AnyFourNumbers extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        while (in.hasNext()) {
            long n = in.nextLong();
            out.println(n < 8 ? "Impossible." : "2 2 2 " + (n - 6));
        }
    }

    public static void main(String[] args) {
        new AnyFourNumbers().run();
    }
}
