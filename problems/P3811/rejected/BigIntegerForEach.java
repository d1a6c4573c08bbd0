package problems.p3811.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import java.math.BigInteger;

/** Verdict: TLE. Inverts each number by itself. */
public final class BigIntegerForEach extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int n = in.nextInt();
        BigInteger prime = in.nextBigInteger();
        for (int i = 1; i <= n; i++) {
            out.println(BigInteger.valueOf(i).modInverse(prime));
        }
    }

    public static void main(String[] args) {
        new BigIntegerForEach().run();
    }
}
