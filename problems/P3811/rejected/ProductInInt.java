package problems.p3811.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;

/** Verdict: WA. The product in the recurrence overflows an int. */
public final class ProductInInt extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int[] inverses = new int[in.nextInt() + 1];
        int prime = in.nextInt();
        for (int i = 1; i < inverses.length; i++) {
            inverses[i] = i == 1 ? 1 : (prime - prime / i) * inverses[prime % i] % prime;
            out.println(inverses[i]);
        }
    }

    public static void main(String[] args) {
        new ProductInInt().run();
    }
}
