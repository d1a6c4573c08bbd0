package problems.lcconvolutionmod;

import cp.gen.StrictReader;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        long n = in.numberThenSpace(1, 524_288);
        long m = in.numberThenLineEnd(1, 524_288);
        in.row(n, 0, 998_244_352);
        in.row(m, 0, 998_244_352);
        in.end();
    }
}
