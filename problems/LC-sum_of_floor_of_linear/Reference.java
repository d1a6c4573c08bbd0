package problems.lcsumofflooroflinear;

import java.nio.charset.StandardCharsets;
import java.util.Scanner;
import java.util.stream.LongStream;

/** Slow and sure: term by term for few terms; else the whole rectangle less the points above the line. */
public final class Reference {
    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        for (int cases = in.nextInt(); cases > 0; cases--) {
            out.append(sum(in.nextLong(), in.nextLong(), in.nextLong(), in.nextLong()))
                    .append('\n');
        }
        System.out.print(out);
    }

    private static long sum(long n, long m, long a, long b) {
        if (n <= 100) {
            return LongStream.range(0, n).map(i -> (a * i + b) / m).sum();
        }
        if (a >= m || b >= m) {
            return n * (n - 1) / 2 * (a / m) + n * (b / m) + sum(n, m, a % m, b % m);
        }
        long rows = (a * (n - 1) + b) / m;
        return (n - 1) * rows - sum(rows, a, m, m - b - 1);
    }
}
