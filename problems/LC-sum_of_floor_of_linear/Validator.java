package problems.lcsumofflooroflinear;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        for (long cases = in.numberThenLineEnd(1, 100_000); cases > 0; cases--) {
            in.numberThenSpace(1, 1_000_000_000);
            in.row(2, 0, in.numberThenSpace(1, 1_000_000_000) - 1);
        }
        in.end();
    }
}
