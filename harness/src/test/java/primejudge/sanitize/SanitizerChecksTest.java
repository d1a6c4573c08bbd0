package primejudge.sanitize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the copied checks against BigInteger, on all pairs of numbers near the limits. */
class SanitizerChecksTest {
    private static final Map<String, BinaryOperator<BigInteger>> EXACT = Map.of(
            "add",
            BigInteger::add,
            "subtract",
            BigInteger::subtract,
            "multiply",
            BigInteger::multiply,
            "divide",
            BigInteger::divide);
    private static final Map<String, byte[]> CLASSES = RuntimeClasses.copies();

    @ParameterizedTest
    @ValueSource(strings = {"add", "subtract", "multiply", "divide"})
    void reportsExactlyTheResultsThatDoNotFit(String name) throws ReflectiveOperationException {
        long[] ints = {Integer.MIN_VALUE, -Integer.MAX_VALUE, -65_536, -1, 0, 1, 32_768, 46_341, Integer.MAX_VALUE};
        long[] longs = {
            Long.MIN_VALUE,
            -Long.MAX_VALUE,
            -(1L << 32),
            -1,
            0,
            1,
            1L << 31,
            3_037_000_499L,
            3_037_000_500L,
            Long.MAX_VALUE
        };
        for (int width : new int[] {Integer.SIZE, Long.SIZE}) {
            for (long a : width == Integer.SIZE ? ints : longs) {
                for (long b : width == Integer.SIZE ? ints : longs) {
                    if (b != 0 || !name.equals("divide")) {
                        check(name, width, a, b);
                    }
                }
            }
        }
    }

    private static void check(String name, int width, long a, long b) throws ReflectiveOperationException {
        BigInteger exact = EXACT.get(name).apply(BigInteger.valueOf(a), BigInteger.valueOf(b));
        ClassLoader loader = new FreshLoader();
        Class<?> checks = loader.loadClass("SanitizerChecks");
        PrintStream real = System.err;
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        System.setErr(new PrintStream(errors, true, StandardCharsets.UTF_8));
        try {
            if (width == Integer.SIZE) {
                Method check = checks.getMethod(name, int.class, int.class, int.class);
                assertThat(check.invoke(null, (int) a, (int) b, 1)).isEqualTo(exact.intValue());
            } else {
                Method check = checks.getMethod(name, long.class, long.class, int.class);
                assertThat(check.invoke(null, a, b, 1)).isEqualTo(exact.longValue());
            }
        } finally {
            System.setErr(real);
        }
        assertThat(errors.size() > 0).as("%s(%d, %d)", name, a, b).isEqualTo(exact.bitLength() >= width);
    }

    @Test
    void theCopiesNeedNeitherTheJudgeNorInvokedynamic() {
        CLASSES.values()
                .forEach(bytes -> assertThat(new String(bytes, StandardCharsets.ISO_8859_1))
                        .doesNotContain("primejudge/", "java/lang/invoke"));
    }

    private static final class FreshLoader extends ClassLoader {
        FreshLoader() {
            super(getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) {
            return defineClass(name, CLASSES.get(name), 0, CLASSES.get(name).length);
        }
    }
}
