package problems.p1835;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        long low = in.numberThenSpace(1, Integer.MAX_VALUE);
        in.numberThenLineEnd(low, Math.min(Integer.MAX_VALUE, low + 1_000_000));
        in.end();
    }
}
