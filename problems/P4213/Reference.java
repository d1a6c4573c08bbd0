package problems.p4213;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Scanner;

/** Slow and sure: the two recurrences, remembered, with no table. */
public final class Reference {
    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        Map<Long, long[]> known = new HashMap<>();
        for (int cases = in.nextInt(); cases > 0; cases--) {
            long[] sums = sums(in.nextLong(), known);
            out.append(sums[0]).append(' ').append(sums[1]).append('\n');
        }
        System.out.print(out);
    }

    private static long[] sums(long n, Map<Long, long[]> known) {
        if (!known.containsKey(n)) {
            long[] sums = {n * (n + 1) / 2, 1};
            for (long first = 2; first <= n; first = n / (n / first) + 1) {
                long count = n / (n / first) - first + 1;
                long[] smaller = sums(n / first, known);
                sums[0] -= count * smaller[0];
                sums[1] -= count * smaller[1];
            }
            known.put(n, sums);
        }
        return known.get(n);
    }
}
