package primejudge.sanitize.runtime;

import java.util.function.BinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Checked forms of the additions that happen inside the JDK: a stream's sum, Integer::sum and Long::sum. */
public final class SanitizerSum implements BinaryOperator<Object>, IntBinaryOperator, LongBinaryOperator {
    private final int line;

    private SanitizerSum(int line) {
        this.line = line;
    }

    public static SanitizerSum operator(int line) {
        return new SanitizerSum(line);
    }

    public static int sum(IntStream stream, int line) {
        long sum = stream.asLongStream().sum();
        if (sum != (int) sum && SanitizerLog.wants(line)) {
            SanitizerLog.report(
                    line, "Use asLongStream() or mapToLong before sum().", "the sum ", sum, " overflows int");
        }
        return (int) sum;
    }

    public static long sum(LongStream stream, int line) {
        return stream.reduce(0, new SanitizerSum(line));
    }

    @Override
    public int applyAsInt(int a, int b) {
        return SanitizerChecks.add(a, b, line);
    }

    @Override
    public long applyAsLong(long a, long b) {
        return SanitizerChecks.add(a, b, line);
    }

    @Override
    public Object apply(Object a, Object b) {
        if (a instanceof Integer first) {
            return applyAsInt(first, (Integer) b);
        }
        return applyAsLong((Long) a, (Long) b);
    }
}
