package problems.lccountingprimes;

import java.nio.charset.StandardCharsets;
import java.util.Scanner;
import java.util.stream.LongStream;

/** Slow and sure: Legendre's recurrence on the quotients of N. */
public final class Reference {

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        long n = in.nextLong();
        int root = (int) Math.sqrt((double) n);
        long[] small = LongStream.rangeClosed(0, root).map(v -> v - 1).toArray();
        long[] large =
                LongStream.rangeClosed(0, root).map(k -> n / Math.max(1, k) - 1).toArray();
        for (int p = 2; p <= root; p++) {
            if (small[p] == small[p - 1]) {
                continue;
            }
            long square = (long) p * p;
            for (long k = 1; k <= root && n / k >= square; k++) {
                large[(int) k] -= (k * p <= root ? large[(int) (k * p)] : small[(int) (n / k / p)]) - small[p - 1];
            }
            for (int v = root; v >= square; v--) {
                small[v] -= small[v / p] - small[p - 1];
            }
        }
        out.append(large[1]).append('\n');
        System.out.print(out);
    }
}
