package problems.p4718;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        in.column(in.numberThenLineEnd(1, 350), 2, 1_000_000_000_000_000_000L);
        in.end();
    }
}
