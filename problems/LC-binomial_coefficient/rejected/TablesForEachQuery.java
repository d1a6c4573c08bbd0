package problems.lcbinomialcoefficient.rejected;

import cp.binomials.Binomials;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: TLE. Builds the tables again for every pair. */
public final class TablesForEachQuery extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int queries = in.nextInt();
        int modulus = in.nextInt();
        for (; queries > 0; queries--) {
            out.println(new Binomials(modulus).binomial(in.nextLong(), in.nextLong()));
        }
    }

    public static void main(String[] args) {
        new TablesForEachQuery().run();
    }
}
