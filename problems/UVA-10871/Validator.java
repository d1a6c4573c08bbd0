package problems.uva10871;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        for (long rows = in.numberThenLineEnd(1, 20); rows > 0; rows--) {
            in.row(in.numberThenSpace(1, 10_000), 0, 10_000);
        }
        in.end();
    }
}
