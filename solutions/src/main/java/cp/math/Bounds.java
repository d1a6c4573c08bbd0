package cp.math;

/**
 * The check by which templates refuse an argument outside their range.
 *
 * <p>Range: every long.
 *
 * <p>Cost: O(1). Under 1 MB.
 *
 * <p>Tested: through the refusals of the other templates.
 */
public final class Bounds {
    private Bounds() {}

    public static void require(String name, long value, long low, long high) {
        if (value < low || value > high) {
            throw new IllegalArgumentException(name + " must be in [" + low + ", " + high + "], but is " + value);
        }
    }
}
