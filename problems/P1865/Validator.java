package problems.p1865;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        long queries = in.numberThenSpace(1, 1000);
        in.numberThenLineEnd(1, 1_000_000);
        for (; queries > 0; queries--) {
            in.numberThenLineEnd(in.numberThenSpace(-1_000_000_000, 1_000_000_000), 1_000_000_000);
        }
        in.end();
    }
}
