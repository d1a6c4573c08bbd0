package problems.lcsumofmultiplicativefunction;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        long cases = in.numberThenLineEnd(1, 10_000);
        for (long left = cases; left > 0; left--) {
            in.numberThenSpace(1, cases == 1 ? 100_000_000_000L : 10_000_000_000L / (cases * cases));
            in.numberThenSpace(0, 469762048);
            in.numberThenLineEnd(0, 469762048);
        }
        in.end();
    }
}
