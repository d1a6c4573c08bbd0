package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.modular.Inverses;

/** Luogu P3811: the inverses of 1 to n. That of i follows from that of p mod i. */
public final class P3811 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int n = in.nextInt();
        int[] inverses = Inverses.upTo(n, in.nextInt());
        for (int i = 1; i <= n; i++) {
            out.println(inverses[i]);
        }
    }

    public static void main(String[] args) {
        new P3811().run();
    }
}
