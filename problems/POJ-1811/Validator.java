package problems.poj1811;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        in.column(in.numberThenLineEnd(1, 20), 2, (1L << 54) - 1);
        in.end();
    }
}
