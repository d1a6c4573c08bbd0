package problems.hdu2138;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        do {
            in.row(in.numberThenLineEnd(1, Integer.MAX_VALUE), 2, Integer.MAX_VALUE);
        } while (!in.atEnd());
        in.end();
    }
}
