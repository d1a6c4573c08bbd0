package problems.uva10168;

import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/** Slow and sure: a plain sieve, and a search that tries the largest prime first. */
public final class Reference {

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        boolean[] composite = new boolean[0];
        while (in.hasNext()) {
            int n = in.nextInt();
            if (n < 8) {
                out.append("Impossible.\n");
                continue;
            }
            if (n >= composite.length - 1) {
                composite = composites(Math.min(10_000_000, 2 * n));
            }
            int rest = n - 4 - n % 2;
            int large = rest - 2;
            while (composite[large] || composite[rest - large]) {
                large--;
            }
            out.append(large + " " + (rest - large) + " " + (2 + n % 2) + " 2\n");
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
