package A;

import cp.io.*;
import cp.math.*;
import cp.primes.*;

/** A */
public class Main extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        out.println(mine.Sums.of(in.nextInt(), in.nextInt()));
    }

    public static void main(String[] args) {
        new Main().run();
    }
}
