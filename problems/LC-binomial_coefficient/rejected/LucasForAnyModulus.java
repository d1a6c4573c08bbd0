package problems.lcbinomialcoefficient.rejected;

import cp.binomials.Binomials;
import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: WA. Applies Lucas's theorem to a modulus that is not prime. */
public final class LucasForAnyModulus extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int queries = in.nextInt();
        int modulus = in.nextInt();
        Binomials digits = new Binomials(modulus);
        for (; queries > 0; queries--) {
            long product = 1 % modulus;
            for (long n = in.nextLong(), k = in.nextLong(); k > 0 && product > 0; n /= modulus, k /= modulus) {
                product = product * digits.binomial(n % modulus, k % modulus) % modulus;
            }
            out.println(product);
        }
    }

    public static void main(String[] args) {
        new LucasForAnyModulus().run();
    }
}
