package cp.math;

/**
 * The upper 64 bits of a signed product, for Java 8 and older, which lack Math.multiplyHigh.
 *
 * <p>Range: every long.
 *
 * <p>Cost: four multiplications. Under 1 MB.
 *
 * <p>Tested: both versions against BigInteger.
 */
public final class HighMultiply {
    static final boolean IS_ONE_INSTRUCTION = false;

    private HighMultiply() {}

    public static long of(long a, long b) {
        long aLow = a & 0xFFFFFFFFL;
        long bLow = b & 0xFFFFFFFFL;
        long cross = (a >> 32) * bLow + ((aLow * bLow) >>> 32);
        long carry = aLow * (b >> 32) + (cross & 0xFFFFFFFFL);
        return (a >> 32) * (b >> 32) + (cross >> 32) + (carry >> 32);
    }
}
