package problems.lcmanyaplusb;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        for (long cases = in.numberThenLineEnd(1, 1_000_000); cases > 0; cases--) {
            in.row(2, 0, 1_000_000_000_000_000_000L);
        }
        in.end();
    }
}
