package problems.p33832018;

import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/** Slow and sure: a plain sieve. */
public final class Reference {

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        boolean[] composite = composites(in.nextInt());
        for (int queries = in.nextInt(); queries > 0; queries--) {
            out.append(composite[in.nextInt()] ? "No\n" : "Yes\n");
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
