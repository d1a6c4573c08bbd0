package problems.lcenumerateprimes.rejected;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.PrimeTable;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Verdict: WA. Stops before N, which may be prime. */
public final class LeavesOutTheLimit extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        int limit = in.nextInt();
        int step = in.nextInt();
        int first = in.nextInt();
        int[] primes = PrimeTable.upTo(limit - 1).primes();
        int[] chosen = IntStream.iterate(first, i -> i < primes.length, i -> i + step)
                .map(i -> primes[i])
                .toArray();
        out.print(primes.length).print(' ').println(chosen.length);
        out.println(Arrays.stream(chosen).mapToObj(Integer::toString).collect(Collectors.joining(" ")));
    }

    public static void main(String[] args) {
        new LeavesOutTheLimit().run();
    }
}
