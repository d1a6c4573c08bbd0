package primejudge.sanitize.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * What a rewritten program calls in place of an instruction. Each method takes the same operands and the line of the
 * bundle, and returns the same result. The common ones are kept small enough for the C1 compiler to inline.
 */
public final class SanitizerChecks {
    private static final double EXACT_DOUBLE_LIMIT = 0x1p53;
    private static final double LONG_LIMIT = 0x1p63;
    /** Below Long.MAX_VALUE by more than the rounding error of a product of doubles. */
    private static final double SAFE_PRODUCT = 9e18;

    private static final int SHOWN_CHARACTERS = 20;

    private static final String USE_LONG = "Use long for an operand as well as for the result.";
    private static final String USE_BIG_INTEGER = "Reduce or compare before this step, or use BigInteger.";
    private static final String STAY_IN_LONG = "A double holds about 16 digits; compute in long.";

    /** The long that was last converted for a comparison. A race between threads can only lose a finding. */
    private static long lastCompared;

    private SanitizerChecks() {}

    public static int add(int a, int b, int line) {
        if ((long) a + b != a + b) {
            intOverflow(a, " + ", b, line);
        }
        return a + b;
    }

    public static int subtract(int a, int b, int line) {
        if ((long) a - b != a - b) {
            intOverflow(a, " - ", b, line);
        }
        return a - b;
    }

    public static int multiply(int a, int b, int line) {
        long product = (long) a * b;
        if (product != (int) product) {
            intOverflow(a, " * ", b, line);
        }
        return (int) product;
    }

    public static int divide(int a, int b, int line) {
        if (b == -1 && a == Integer.MIN_VALUE) {
            intOverflow(a, " / ", b, line);
        }
        return a / b;
    }

    public static int negate(int a, int line) {
        if (a == Integer.MIN_VALUE) {
            noPositiveForm("-(", a, line);
        }
        return -a;
    }

    public static int abs(int a, int line) {
        if (a == Integer.MIN_VALUE) {
            noPositiveForm("Math.abs(", a, line);
        }
        return Math.abs(a);
    }

    public static long add(long a, long b, int line) {
        long sum = a + b;
        if (((a ^ sum) & (b ^ sum)) < 0) {
            longOverflow(a, " + ", b, line);
        }
        return sum;
    }

    public static long subtract(long a, long b, int line) {
        if (((a ^ b) & (a ^ (a - b))) < 0) {
            longOverflow(a, " - ", b, line);
        }
        return a - b;
    }

    public static long multiply(long a, long b, int line) {
        if (Math.abs((double) a * (double) b) > SAFE_PRODUCT) {
            checkLargeProduct(a, b, line);
        }
        return a * b;
    }

    public static long divide(long a, long b, int line) {
        if (b == -1 && a == Long.MIN_VALUE) {
            longOverflow(a, " / ", b, line);
        }
        return a / b;
    }

    public static long negate(long a, int line) {
        if (a == Long.MIN_VALUE) {
            noPositiveForm("-(", a, line);
        }
        return -a;
    }

    public static long abs(long a, int line) {
        if (a == Long.MIN_VALUE) {
            noPositiveForm("Math.abs(", a, line);
        }
        return Math.abs(a);
    }

    /** For a shift whose result is used as bits, so that only the distance can be wrong. */
    public static int shiftBitsLeft(int a, int distance, int line) {
        if (distance >= Integer.SIZE && a != 0) {
            intShiftTooFar(a, " << ", distance, line);
        }
        return a << distance;
    }

    /** Allows 1 << 31, which is a mask. */
    public static int shiftLeft(int a, int distance, int line) {
        return a == 1 ? shiftBitsLeft(a, distance, line) : shiftNumberLeft(a, distance, line);
    }

    public static int shiftNumberLeft(int a, int distance, int line) {
        int shifted = shiftBitsLeft(a, distance, line);
        if (shifted >> distance != a && distance >= 0) {
            intOverflow(a, " << ", distance, line);
        }
        return shifted;
    }

    public static int shiftRight(int a, int distance, int line) {
        if (distance >= Integer.SIZE && a >> distance != a >> (Integer.SIZE - 1)) {
            intShiftTooFar(a, " >> ", distance, line);
        }
        return a >> distance;
    }

    public static int shiftRightUnsigned(int a, int distance, int line) {
        if (distance >= Integer.SIZE && a >>> distance != 0) {
            intShiftTooFar(a, " >>> ", distance, line);
        }
        return a >>> distance;
    }

    public static long shiftBitsLeft(long a, int distance, int line) {
        if (distance >= Long.SIZE && a != 0) {
            longShiftTooFar(a, " << ", distance, line);
        }
        return a << distance;
    }

    /** Allows 1L << 63, which is a mask. */
    public static long shiftLeft(long a, int distance, int line) {
        long shifted = shiftBitsLeft(a, distance, line);
        if (shifted >> distance != a && a != 1 && distance >= 0) {
            longOverflow(a, " << ", distance, line);
        }
        return shifted;
    }

    public static long shiftRight(long a, int distance, int line) {
        if (distance >= Long.SIZE && a >> distance != a >> (Long.SIZE - 1)) {
            longShiftTooFar(a, " >> ", distance, line);
        }
        return a >> distance;
    }

    public static long shiftRightUnsigned(long a, int distance, int line) {
        if (distance >= Long.SIZE && a >>> distance != 0) {
            longShiftTooFar(a, " >>> ", distance, line);
        }
        return a >>> distance;
    }

    public static int toInt(long a, int line) {
        if (a != (int) a) {
            doesNotFit(a, "int", line);
        }
        return (int) a;
    }

    public static int toInt(double a, int line) {
        if (a >= Integer.MAX_VALUE + 1.0 || a <= Integer.MIN_VALUE - 1.0) {
            realDoesNotFit(a, "int", line);
        }
        return (int) a;
    }

    public static long toLong(double a, int line) {
        if (a >= LONG_LIMIT || a < -LONG_LIMIT) {
            realDoesNotFit(a, "long", line);
        }
        return (long) a;
    }

    public static int toShort(int a, int line) {
        if (a != (short) a) {
            doesNotFit(a, "short", line);
        }
        return (short) a;
    }

    /** Allows 128 to 255, which is how streams give and take bytes. */
    public static int toByte(int a, int line) {
        if (a < Byte.MIN_VALUE || a > 0xFF) {
            doesNotFit(a, "byte", line);
        }
        return (byte) a;
    }

    public static int intValue(Long a, int line) {
        return toInt(a.longValue(), line);
    }

    public static int intValue(BigInteger a, int line) {
        if (a.bitLength() >= Integer.SIZE) {
            bigDoesNotFit(a, "int", line);
        }
        return a.intValue();
    }

    public static long longValue(BigInteger a, int line) {
        if (a.bitLength() >= Long.SIZE) {
            bigDoesNotFit(a, "long", line);
        }
        return a.longValue();
    }

    public static double toDouble(long a, int line) {
        if ((long) (double) a != a) {
            losesDigits(a, line);
        }
        return (double) a;
    }

    public static float toFloat(long a, int line) {
        if ((long) (float) a != a && SanitizerLog.wants(line)) {
            SanitizerLog.report(line, "A float holds about 7 digits; compute in long.", a, " loses digits as a float");
        }
        return (float) a;
    }

    /** For a square root that is rounded down: only a root that comes out too large does harm. */
    public static double toDoubleForFloorRoot(long a, int line) {
        long root = (long) Math.sqrt((double) a);
        return root * root > a ? toDoubleForRoot(a, line) : (double) a;
    }

    public static double toDoubleForRoot(long a, int line) {
        double root = Math.sqrt((double) a);
        long whole = (long) root;
        if (root == (double) whole && whole * whole != a && SanitizerLog.wants(line)) {
            SanitizerLog.report(
                    line,
                    "Correct the root in long: while (r * r > n) r--.",
                    "Math.sqrt(",
                    a,
                    ") is rounded to exactly ",
                    whole);
        }
        return (double) a;
    }

    public static double toDoubleForComparison(long a, int line) {
        lastCompared = a;
        return (double) a;
    }

    /** Rounding keeps the order of two numbers unless it makes them equal. Returns the second operand. */
    public static double checkComparison(double a, double b, int line) {
        if (a == b && a == (double) lastCompared && (long) a != lastCompared) {
            losesDigits(lastCompared, line);
        }
        return b;
    }

    public static double pow(double base, double exponent, int line) {
        double power = Math.pow(base, exponent);
        boolean isWhole = base == (double) (long) base && exponent == (int) exponent && exponent > 0;
        if (Math.abs(power) > EXACT_DOUBLE_LIMIT
                && Math.abs(power) < LONG_LIMIT
                && isWhole
                && SanitizerLog.wants(line)) {
            BigDecimal exact = BigDecimal.valueOf((long) base).pow((int) exponent);
            if (exact.compareTo(new BigDecimal(power)) != 0) {
                SanitizerLog.report(
                        line,
                        "A double holds about 16 digits; multiply in long.",
                        "Math.pow(",
                        (long) base,
                        ", ",
                        (int) exponent,
                        ") is ",
                        (long) power,
                        ", not ",
                        exact);
            }
        }
        return power;
    }

    @SuppressWarnings("ReferenceEquality")
    public static void checkIdentity(Object a, Object b, int line) {
        if (a != b && isValue(a) && a.equals(b) && SanitizerLog.wants(line)) {
            String quote = a instanceof String ? "\"" : "";
            SanitizerLog.report(
                    line,
                    "Compare them with equals(), not with == or !=.",
                    "two ",
                    a.getClass().getSimpleName(),
                    "s are both ",
                    quote,
                    shortened(a),
                    quote,
                    " but are different objects");
        }
    }

    private static boolean isValue(Object a) {
        return a instanceof String
                || a instanceof Integer
                || a instanceof Long
                || a instanceof Short
                || a instanceof Character
                || a instanceof Double
                || a instanceof Float
                || a instanceof BigInteger;
    }

    /** Returns the start of the value in printable ASCII, which fits on one line in any encoding. */
    private static String shortened(Object value) {
        String text = value.toString();
        String start = text.length() > SHOWN_CHARACTERS
                ? text.substring(0, SHOWN_CHARACTERS).concat("...")
                : text;
        return start.replaceAll("[^ -~]", "?");
    }

    private static void checkLargeProduct(long a, long b, int line) {
        if (SanitizerLog.wants(line) && (a * b / b != a || (a == Long.MIN_VALUE && b == -1))) {
            longOverflow(a, " * ", b, line);
        }
    }

    private static void intOverflow(int a, String operator, int b, int line) {
        if (SanitizerLog.wants(line)) {
            boolean isInfinity = a == Integer.MAX_VALUE || b == Integer.MAX_VALUE;
            SanitizerLog.report(
                    line,
                    isInfinity ? "Use long, or a smaller value for infinity." : USE_LONG,
                    a,
                    operator,
                    b,
                    " overflows int");
        }
    }

    private static void longOverflow(long a, String operator, long b, int line) {
        if (SanitizerLog.wants(line)) {
            boolean isInfinity = a == Long.MAX_VALUE || b == Long.MAX_VALUE;
            SanitizerLog.report(
                    line,
                    isInfinity ? "Use a smaller value for infinity." : USE_BIG_INTEGER,
                    a,
                    operator,
                    b,
                    " overflows long");
        }
    }

    private static void noPositiveForm(String call, long a, int line) {
        if (SanitizerLog.wants(line)) {
            SanitizerLog.report(
                    line,
                    "MIN_VALUE has no positive form; use a wider type or a smaller value.",
                    call,
                    a,
                    ") overflows ",
                    a == Integer.MIN_VALUE ? "int" : "long");
        }
    }

    private static void intShiftTooFar(int a, String operator, int distance, int line) {
        if (SanitizerLog.wants(line)) {
            SanitizerLog.report(
                    line, "Shift a long, as in 1L << n.", a, operator, distance, " shifts beyond the 32 bits of int");
        }
    }

    private static void longShiftTooFar(long a, String operator, int distance, int line) {
        if (SanitizerLog.wants(line)) {
            SanitizerLog.report(
                    line,
                    "Keep the distance below 64, or use BigInteger.",
                    a,
                    operator,
                    distance,
                    " shifts beyond the 64 bits of long");
        }
    }

    private static void doesNotFit(long a, String type, int line) {
        if (SanitizerLog.wants(line)) {
            SanitizerLog.report(
                    line,
                    "Keep it in a wider type, or take the remainder before the cast.",
                    a,
                    " does not fit in ",
                    type);
        }
    }

    /** An infinity is cast on purpose, to get the largest value. */
    private static void realDoesNotFit(double a, String type, int line) {
        if (!Double.isInfinite(a) && SanitizerLog.wants(line)) {
            SanitizerLog.report(
                    line, "The cast gives the nearest limit; use a wider type.", a, " does not fit in ", type);
        }
    }

    private static void bigDoesNotFit(BigInteger a, String type, int line) {
        if (SanitizerLog.wants(line)) {
            SanitizerLog.report(
                    line,
                    "Keep it as a BigInteger, or take the remainder first.",
                    shortened(a),
                    " does not fit in ",
                    type);
        }
    }

    private static void losesDigits(long a, int line) {
        if (SanitizerLog.wants(line)) {
            SanitizerLog.report(line, STAY_IN_LONG, a, " loses digits as a double");
        }
    }
}
