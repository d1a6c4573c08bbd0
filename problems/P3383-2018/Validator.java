package problems.p33832018;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        long limit = in.numberThenSpace(1, 10_000_000);
        in.column(in.numberThenLineEnd(1, 100_000), 1, limit);
        in.end();
    }
}
