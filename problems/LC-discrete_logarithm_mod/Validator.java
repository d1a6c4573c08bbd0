package problems.lcdiscretelogarithmmod;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        for (long cases = in.numberThenLineEnd(1, 100); cases > 0; cases--) {
            long larger = Math.max(in.numberThenSpace(0, 1_000_000_000), in.numberThenSpace(0, 1_000_000_000));
            in.numberThenLineEnd(larger + 1, 1_000_000_000);
        }
        in.end();
    }
}
