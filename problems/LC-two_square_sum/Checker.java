package problems.lctwosquaresum;

import cp.io.FastReader;
import java.io.File;
import java.util.HashSet;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;
import java.util.Set;

/** Accepts the pairs in any order: as many as the stored answer has, all different and all right. */
public final class Checker {
    private Checker() {}

    public static void main(String[] args) {
        FastReader in = new FastReader(new File(args[0]));
        FastReader output = new FastReader(new File(args[1]));
        try {
            FastReader answer = new FastReader(new File(args[2]));
            for (int cases = in.nextInt(); cases > 0; cases--) {
                long n = in.nextLong();
                int count = answer.nextInt();
                answer.nextLongs(2 * count);
                require(output.nextLong() == count, n + " has " + count + " pairs");
                Set<Long> seen = new HashSet<>();
                for (; count > 0; count--) {
                    long a = output.nextLong();
                    long b = output.nextLong();
                    if (Math.min(a, b) < 0 || Math.max(a, b) > 1_000_000_000 || a * a + b * b != n || !seen.add(a)) {
                        require(false, a + " " + b + " is no new pair for " + n);
                    }
                }
            }
            require(!output.hasNext(), "the output goes on after the last answer");
        } catch (NoSuchElementException fault) {
            System.err.println(fault.getMessage());
            System.exit(1);
        }
    }

    /** Throws what the reader does for a missing or malformed number. */
    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new InputMismatchException(complaint);
        }
    }
}
