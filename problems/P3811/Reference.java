package problems.p3811;

import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/** Slow and sure: Fermat's little theorem, for each number. */
public final class Reference {
    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        int n = in.nextInt();
        int prime = in.nextInt();
        for (int i = 1; i <= n; i++) {
            long inverse = 1;
            long square = i;
            for (int exponent = prime - 2; exponent > 0; exponent /= 2) {
                inverse = exponent % 2 == 1 ? inverse * square % prime : inverse;
                square = square * square % prime;
            }
            out.append(inverse).append('\n');
        }
        System.out.print(out);
    }
}
