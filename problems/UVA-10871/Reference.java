package problems.uva10871;

import java.nio.charset.StandardCharsets;
import java.util.Scanner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Slow and sure: every run in order of length, against a plain sieve. */
public final class Reference {

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        boolean[] composite = new boolean[0];
        for (int rows = in.nextInt(); rows > 0; rows--) {
            int[] sums = new int[in.nextInt() + 1];
            for (int i = 1; i < sums.length; i++) {
                sums[i] = sums[i - 1] + in.nextInt();
            }
            if (sums[sums.length - 1] >= composite.length - 1) {
                composite = composites(sums[sums.length - 1] + sums[sums.length - 1] / 10);
            }
            out.append(answer(sums, composite)).append('\n');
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

    private static String answer(int[] sums, boolean[] composite) {
        for (int length = 2; length < sums.length; length++) {
            for (int from = 0; from + length < sums.length; from++) {
                if (!composite[sums[from + length] - sums[from]]) {
                    return "Shortest primed subsequence is length " + length + ":"
                            + IntStream.range(from, from + length)
                                    .mapToObj(i -> " " + (sums[i + 1] - sums[i]))
                                    .collect(Collectors.joining());
                }
            }
        }
        return "This sequence is anti-primed.";
    }
}
