package problems.lcenumerateprimes;

import cp.gen.StrictReader;
import cp.primes.PrimeCount;

/** Ends normally only if the input keeps to the statement. */
public final class Validator {
    private Validator() {}

    public static void main(String[] args) {
        StrictReader in = new StrictReader(System.in);
        long limit = in.numberThenSpace(1, 500_000_000);
        long step = in.numberThenSpace(1, limit);
        long first = in.numberThenLineEnd(0, step - 1);
        in.require((PrimeCount.upTo(limit) - first + step - 1) / step <= 1_000_000, "more than 10^6 primes to print");
        in.end();
    }
}
