package problems.lcsumoftotientfunction;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Scanner;
import java.util.stream.LongStream;

/** Slow and sure: a memoised recursion over a table from a plain sieve. */
public final class Reference {
    private static final long MODULUS = 998244353;

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        long n = in.nextLong();
        long[] table = LongStream.rangeClosed(0, Math.min(n, 100 * (long) Math.sqrt((double) n) / 4))
                .toArray();
        for (int divisor = 1; divisor < table.length; divisor++) {
            for (int multiple = 2 * divisor; multiple < table.length; multiple += divisor) {
                table[multiple] -= table[divisor];
            }
        }
        Arrays.parallelPrefix(table, (left, right) -> (left + right) % MODULUS);
        out.append(sum(n, table, new HashMap<>())).append('\n');
        System.out.print(out);
    }

    private static long sum(long n, long[] table, Map<Long, Long> known) {
        if (n < table.length) {
            return table[(int) n];
        }
        if (!known.containsKey(n)) {
            long total = n % MODULUS * ((n + 1) % MODULUS) % MODULUS * ((MODULUS + 1) / 2);
            for (long from = 2; from <= n; from = n / (n / from) + 1) {
                total = Math.floorMod(
                        total - (n / (n / from) - from + 1) % MODULUS * sum(n / from, table, known), MODULUS);
            }
            known.put(n, total);
        }
        return known.get(n);
    }
}
