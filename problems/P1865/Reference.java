package problems.p1865;

import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/** Slow and sure: a plain sieve, and a count of each range. */
public final class Reference {

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        int queries = in.nextInt();
        int limit = in.nextInt();
        boolean[] composite = composites(limit);
        for (; queries > 0; queries--) {
            int low = in.nextInt();
            int high = in.nextInt();
            if (low < 1 || high > limit) {
                out.append("Crossing the line\n");
                continue;
            }
            int count = 0;
            for (int n = low; n <= high; n++) {
                count += composite[n] ? 0 : 1;
            }
            out.append(count).append('\n');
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
