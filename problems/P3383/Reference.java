package problems.p3383;

import java.nio.charset.StandardCharsets;
import java.util.Scanner;
import java.util.stream.IntStream;

/** Slow and sure: a plain sieve. */
public final class Reference {

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        int limit = in.nextInt();
        boolean[] composite = composites(limit);
        int[] primes =
                IntStream.rangeClosed(2, limit).filter(n -> !composite[n]).toArray();
        for (int queries = in.nextInt(); queries > 0; queries--) {
            out.append(primes[in.nextInt() - 1]).append('\n');
        }
        System.out.print(out);
    }

    private static boolean[] composites(int limit) {
        boolean[] composite = new boolean[limit + 2];
        composite[0] = true;
        composite[1] = true;
        for (int p = 2; p * p <= limit; p++) {
            for (int multiple = p * p; !composite[p] && multiple <= limit; multiple += p) {
                composite[multiple] = true;
            }
        }
        return composite;
    }
}
