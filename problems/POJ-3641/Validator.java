package problems.poj3641;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        long p;
        do {
            p = in.numberThenSpace(0, 1_000_000_000);
            in.numberThenLineEnd(p == 0 ? 0 : 2, Math.max(0, p - 1));
        } while (p != 0);
        in.end();
    }
}
