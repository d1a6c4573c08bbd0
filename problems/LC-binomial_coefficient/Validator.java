package problems.lcbinomialcoefficient;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        long queries = in.numberThenSpace(1, 200_000);
        in.numberThenLineEnd(1, 1_000_000);
        for (; queries > 0; queries--) {
            in.numberThenLineEnd(0, in.numberThenSpace(0, 1_000_000_000_000_000_000L));
        }
        in.end();
    }
}
