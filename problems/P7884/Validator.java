package problems.p7884;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        in.numberThenLineEnd(1, 10_000_000_000_000L);
        in.end();
    }
}
