package {{package}};

import cp.io.*;
import cp.math.*;
import cp.primes.*;

/** {{id}} */
public class Main extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
    }

    public static void main(String[] args) {
        new Main().run();
    }
}
