package problems.lcenumerateprimes;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;

/** Slow and sure: a plain sieve, a block at a time. */
public final class Reference {
    private static final int BLOCK = 1 << 19;

    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        int limit = in.nextInt();
        int step = in.nextInt();
        int first = in.nextInt();
        int count = 0;
        List<String> chosen = new ArrayList<>();
        for (int low = 2; low <= limit; low += BLOCK) {
            boolean[] composite = block(low);
            for (int i = 0; i < BLOCK && low + i <= limit; i++) {
                if (!composite[i] && count++ % step == first) {
                    chosen.add(Integer.toString(low + i));
                }
            }
        }
        out.append(count + " " + chosen.size() + "\n" + String.join(" ", chosen) + "\n");
        System.out.print(out);
    }

    private static boolean[] block(int low) {
        boolean[] composite = new boolean[BLOCK];
        for (int divisor = 2; divisor * divisor < low + BLOCK; divisor++) {
            if (divisor > 5 && (divisor % 2 == 0 || divisor % 3 == 0 || divisor % 5 == 0)) {
                continue;
            }
            for (int multiple = Math.max(divisor, (low + divisor - 1) / divisor) * divisor;
                    multiple < low + BLOCK;
                    multiple += divisor) {
                composite[multiple - low] = true;
            }
        }
        return composite;
    }
}
