package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PrimeTable;

/** Library Checker, Enumerate Primes: every A-th prime up to N, from index B on. */
public final class LcEnumeratePrimes extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int limit = in.nextInt();
        int step = in.nextInt();
        int first = in.nextInt();
        PrimeTable primes = PrimeTable.upTo(limit);
        int count = primes.countUpTo(limit);
        out.print(count).print(' ').println((count - first + step - 1) / step);
        for (int index = first; index < count; index += step) {
            out.print(index == first ? "" : " ").print(primes.nth(index + 1));
        }
        out.println();
    }

    public static void main(String[] args) {
        new LcEnumeratePrimes().run();
    }
}
