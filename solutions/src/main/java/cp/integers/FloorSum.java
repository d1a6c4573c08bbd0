package cp.integers;

import cp.math.Bounds;

/**
 * The sum of floor((ai + b) / m): the lattice points under a line. Once a and b are below m, the same points are
 * counted by rows instead of columns, which swaps a and m as Euclid's algorithm does.
 *
 * <p>Range: n and m up to 3 * 10^9; any a and b for which the terms' sizes add up to less than 9 * 10^18.
 *
 * <p>Cost: O(log m).
 *
 * <p>Source: the reciprocity of lattice points, as in Eisenstein's proof.
 *
 * <p>Tested: against direct sums, with negative a and b, and against a closed form at the end of the range.
 *
 * <p>Topic: Sums.
 */
public final class FloorSum {
    private static final long LARGEST = 3000000000L;
    private static final double LARGEST_SUM = 9e18;

    private FloorSum() {}

    /**
     * The sum of floor((ai + b) / m) for i from 0 to n - 1. Negative quotients are rounded down too.
     *
     * <p>Range: n from 0 and m from 1, both to 3 * 10^9; (|a| n / 2 + |b|) n / m below 9 * 10^18. Cost: O(log m).
     *
     * <pre>
     * FloorSum.of(4, 10, 6, 3) == 3
     * FloorSum.of(3, 2, -1, 0) == -2
     * </pre>
     */
    public static long of(long n, long m, long a, long b) {
        Bounds.require("n", n, 0, LARGEST);
        Bounds.require("m", m, 1, LARGEST);
        if ((Math.abs((double) a) * n / 2 + Math.abs((double) b)) * n >= LARGEST_SUM * m) {
            throw new IllegalArgumentException("(|a| n / 2 + |b|) n / m must be below 9 * 10^18");
        }
        long sum = 0;
        while (true) {
            long slope = floorQuotient(a, m);
            long height = floorQuotient(b, m);
            sum += n * (n - 1) / 2 * slope + n * height;
            a -= slope * m;
            long top = a * n + b - height * m;
            if (top < m) {
                return sum;
            }
            n = top / m;
            b = top - n * m;
            long swapped = m;
            m = a;
            a = swapped;
        }
    }

    private static long floorQuotient(long value, long divisor) {
        return value >= 0 ? value / divisor : ~(~value / divisor);
    }
}
