package problems.uva10168;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        do {
            in.numberThenLineEnd(Integer.MIN_VALUE, 10_000_000);
        } while (!in.atEnd());
        in.end();
    }
}
