package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.modular.ChineseRemainder;

/** Luogu P4777: congruences whose moduli need not be coprime. Merge them one at a time. */
public final class P4777 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int count = in.nextInt();
        long[] moduli = new long[count];
        long[] remainders = new long[count];
        for (int i = 0; i < count; i++) {
            moduli[i] = in.nextLong();
            remainders[i] = in.nextLong();
        }
        out.println(ChineseRemainder.solve(remainders, moduli)[0]);
    }

    public static void main(String[] args) {
        new P4777().run();
    }
}
