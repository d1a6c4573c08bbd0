package problems.p3383;

import cp.gen.StrictReader;
import cp.primes.PrimeCount;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        long limit = in.numberThenSpace(2, 100_000_000);
        in.column(in.numberThenLineEnd(1, 1_000_000), 1, PrimeCount.upTo(limit));
        in.end();
    }
}
