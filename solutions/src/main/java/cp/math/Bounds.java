package cp.math;

/**
 * The check by which templates refuse an argument outside their range.
 *
 * <p>Range: every long.
 *
 * <p>Cost: O(1). Under 1 MB.
 *
 * <p>Tested: through the refusals of the other templates.
 *
 * <p>Topic: Support.
 */
public final class Bounds {
    private Bounds() {}

    /**
     * Throws unless the value lies from low to high.
     *
     * <p>Range: every long. Cost: O(1).
     *
     * <pre>
     * try {
     *     Bounds.require("n", 0, 1, 9);
     * } catch (IllegalArgumentException refusal) {
     *     out.println(refusal.getMessage());
     * }
     * // output: n must be in [1, 9], but is 0
     * </pre>
     */
    public static void require(String name, long value, long low, long high) {
        if (value < low || value > high) {
            throw new IllegalArgumentException(name + " must be in [" + low + ", " + high + "], but is " + value);
        }
    }
}
