package problems.uva10871;

import cp.gen.Rnd;
import cp.io.FastWriter;
import java.util.Arrays;

/** Prints a small input for SEED, or the slowest allowed for SEED slowest. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) {
        Rnd rnd = Rnd.fromArgs(args);
        boolean large = args.length > 1;
        FastWriter out = new FastWriter(System.out);
        int rows = large ? 20 : rnd.between(1, 3);
        out.println(rows);
        for (int row = 0; row < rows; row++) {
            int length = large ? 10_000 : rnd.between(1, 12);
            int factor = (int) rnd.pick(large ? 2 : 1, 3, 5, 6, 7);
            int[] values = Arrays.stream(rnd.ints(length, large ? 2 : 0, large ? 9990 / factor : 4))
                    .map(value -> value * factor)
                    .toArray();
            if (large && row % 2 == 1) {
                hideBehindZeros(values, factor);
            } else if (!large && rnd.oneIn(2)) {
                values[rnd.between(0, length - 1)] = rnd.between(0, 30);
            }
            out.print(length);
            for (int value : values) {
                out.print(' ').print(value);
            }
            out.println();
        }
        out.flush();
    }

    /** Makes the row's gcd 1, by a first value that no short run turns into a prime. */
    private static void hideBehindZeros(int[] values, int factor) {
        values[0] = factor == 5 ? 121 : 25;
        Arrays.fill(values, 1, values.length / 2, 0);
    }
}
