package cp.math;

/**
 * The upper 64 bits of a signed product. A bundle for Java 8 or older gets a portable version of this class.
 *
 * <p>Range: every long.
 *
 * <p>Cost: one instruction. Under 1 MB.
 *
 * <p>Tested: both versions against BigInteger.
 *
 * <p>Topic: Support.
 */
public final class HighMultiply {
    /** False where the JVM has only its first compiler, as on Codeforces: that one makes a slow call of it. */
    static final boolean IS_ONE_INSTRUCTION = hasSecondCompiler();

    private HighMultiply() {}

    /**
     * The product over 2^64, rounded down.
     *
     * <p>Range: every long. Cost: O(1).
     *
     * <pre>HighMultiply.of(Long.MAX_VALUE, 8) == 3</pre>
     */
    public static long of(long a, long b) {
        return Math.multiplyHigh(a, b);
    }

    private static boolean hasSecondCompiler() {
        try {
            return !System.getProperty("java.vm.info", "").contains("emulated-client");
        } catch (SecurityException hidden) {
            return true;
        }
    }
}
