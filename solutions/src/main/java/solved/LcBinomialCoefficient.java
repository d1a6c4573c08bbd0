package solved;

import cp.binomials.Binomials;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Library Checker, Binomial Coefficient: each prime power of the modulus alone, then the Chinese remainder theorem. */
public final class LcBinomialCoefficient extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int queries = in.nextInt();
        Binomials binomials = new Binomials(in.nextInt());
        while (queries-- > 0) {
            long n = in.nextLong();
            long k = in.nextLong();
            out.println(binomials.binomial(n, k));
        }
    }

    public static void main(String[] args) {
        new LcBinomialCoefficient().run();
    }
}
