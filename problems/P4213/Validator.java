package problems.p4213;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        in.column(in.numberThenLineEnd(1, 10), 1, Integer.MAX_VALUE);
        in.end();
    }
}
