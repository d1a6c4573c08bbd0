package cp.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import javax.tools.ToolProvider;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArithmeticTest {
    private static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }

    @Property(seed = "1", tries = 3000)
    void modularArithmeticAgreesWithBigInteger(@ForAll long a, @ForAll long b, @ForAll @LongRange(min = 3) long limit) {
        for (long modulus :
                new long[] {limit, Math.max(3, limit >> 6), Math.max(3, limit >> 32), Long.MAX_VALUE - limit % 99}) {
            long x = Math.floorMod(a, modulus);
            long y = Math.floorMod(b, modulus);
            long product = big(x).multiply(big(y)).mod(big(modulus)).longValue();
            long power = big(a).modPow(big(y), big(modulus)).longValue();
            long gcd = big(x).gcd(big(modulus)).longValue();
            assertThat(new long[] {Modular.multiply(x, y, modulus), Modular.multiplyByDoubling(x, y, modulus)})
                    .containsOnly(product);
            assertThat(Modular.power(a, y, modulus)).isEqualTo(power);
            assertThat(new long[] {Gcd.euclid(x, modulus), Gcd.binary(x, modulus)})
                    .containsOnly(gcd);
            assertThat(Gcd.inverse(x, modulus))
                    .isEqualTo(gcd == 1 ? big(x).modInverse(big(modulus)).longValue() : 0);
            if (modulus % 2 == 1) {
                Montgomery field = new Montgomery(modulus);
                assertThat(field.fromForm(field.multiply(field.toForm(a), field.toForm(b))))
                        .isEqualTo(product);
                assertThat(field.fromForm(field.power(field.toForm(a), y))).isEqualTo(power);
            }
        }
    }

    @Test
    void theFloatingPointQuotientHoldsAtTheEndOfItsRange() {
        Random random = new Random(2);
        for (int i = 0; i < 100_000; i++) {
            long modulus = (1L << 57) - random.nextInt(1000);
            long a = random.nextLong(modulus);
            long b = modulus - 1 - (random.nextLong(modulus) >> random.nextInt(57));
            assertThat(Modular.multiplyByQuotient(a, b, modulus))
                    .isEqualTo(big(a).multiply(big(b)).mod(big(modulus)).longValue());
        }
    }

    @Test
    void bothFormsOfTheWideProductsAgreeWithBigInteger(@TempDir Path classes) throws Exception {
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-d",
                        classes.toString(),
                        "src/main/before-java9/cp/math/HighMultiply.java",
                        "src/main/java/cp/math/Montgomery.java",
                        "src/main/java/cp/math/Bounds.java");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
            var portable = loader.loadClass("cp.math.HighMultiply").getMethod("of", long.class, long.class);
            var byHalves = loader.loadClass("cp.math.Montgomery")
                    .getMethod("multiply", long.class, long.class, long.class, long.class);
            long[] values = LongStream.concat(
                            LongStream.of(0, 1, -1, Long.MIN_VALUE, Long.MAX_VALUE, 0xFFFFFFFFL),
                            new Random(3).longs(150))
                    .toArray();
            for (long a : values) {
                for (long b : values) {
                    long expected = big(a).multiply(big(b)).shiftRight(64).longValue();
                    assertThat(new long[] {HighMultiply.of(a, b), (long) portable.invoke(null, a, b)})
                            .containsOnly(expected);
                    long modulus = ((a ^ Long.rotateLeft(b, 7)) >>> 1) | 1;
                    long inverse = big(modulus)
                            .modInverse(BigInteger.ONE.shiftLeft(64))
                            .longValue();
                    long reduced = big(a).multiply(big(b))
                            .subtract(big(a * b * inverse).multiply(big(modulus)))
                            .shiftRight(64)
                            .longValue();
                    assertThat(Montgomery.inverseOf(modulus)).isEqualTo(inverse);
                    assertThat(new long[] {
                                Montgomery.multiply(a, b, modulus, inverse),
                                (long) byHalves.invoke(null, a, b, modulus, inverse)
                            })
                            .containsOnly(reduced);
                }
            }
        }
    }

    @Test
    void rootsAreExactAroundPowers() {
        LongStream.concat(LongStream.range(1, 20_000), LongStream.range(3_037_000_500L - 20_000, 3_037_000_500L))
                .forEach(root -> assertThat(new long[] {Roots.sqrt(root * root), Roots.sqrt(root * root - 1) + 1})
                        .containsOnly(root));
        LongStream.concat(LongStream.range(1, 2000), LongStream.range((1 << 21) - 2000, 1 << 21))
                .forEach(root -> assertThat(
                                new long[] {Roots.cbrt(root * root * root), Roots.cbrt(root * root * root - 1) + 1})
                        .containsOnly(root));
        assertThat(Roots.sqrt(Long.MAX_VALUE))
                .isEqualTo(big(Long.MAX_VALUE).sqrt().longValue());
    }

    @Test
    void refusalsStateTheRange() {
        for (Runnable call : List.<Runnable>of(
                () -> Roots.sqrt(-1),
                () -> Roots.cbrt(-1),
                () -> Gcd.binary(-1, 2),
                () -> new Montgomery(4),
                () -> Modular.power(2, -1, 5),
                () -> Modular.multiply(5, 1, 5),
                () -> Modular.multiplyByQuotient(1, 1, 1L << 58))) {
            assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(" in [");
        }
    }
}
