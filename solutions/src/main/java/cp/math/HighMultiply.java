package cp.math;

/**
 * The upper 64 bits of a signed product. A bundle for Java 8 or older gets a portable version of this class.
 *
 * <p>Range: every long.
 *
 * <p>Cost: one instruction.
 *
 * <p>Tested: both versions against BigInteger.
 */
public final class HighMultiply {
    private HighMultiply() {}

    public static long of(long a, long b) {
        return Math.multiplyHigh(a, b);
    }
}
