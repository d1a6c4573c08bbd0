package cp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.InputMismatchException;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConveniencesTest {
    private static FastReader reader(String text) {
        return new FastReader(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String written(Consumer<FastWriter> writing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        FastWriter out = new FastWriter(bytes);
        writing.accept(out);
        out.close();
        return bytes.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "/");
    }

    @Test
    void numbersAroundEveryPowerOfTenWithAnySeparator() {
        long[] values = LongStream.iterate(1, power -> power * 10)
                .limit(19)
                .flatMap(power -> LongStream.of(power - 1, power, power + 1, 1 - power, -power, 9 * power))
                .toArray();
        for (String separator : List.of(" ", "\r\n", " \t\n\n")) {
            String text = LongStream.of(values).mapToObj(Long::toString).collect(Collectors.joining(separator));
            assertThat(reader(text).nextLongs(values.length)).isEqualTo(values);
            assertThat(written(out -> out.printObject(values))).isEqualTo(text.replace(separator, " "));
        }
    }

    @Test
    void everyHalfOfABlockOfDigits() {
        for (long half = 0; half < 10_000; half++) {
            long[] values = {half, half * 10_000, half * 10_000 + 9999};
            assertThat(written(out -> out.printObject(values)))
                    .isEqualTo(values[0] + " " + values[1] + " " + values[2]);
        }
    }

    @Test
    void anErrorQuotesTheTokenWhereverItLies() {
        Map<Consumer<FastReader>, List<String>> refused = Map.of(
                FastReader::nextInt, List.of("2147483648", "1.5"),
                FastReader::nextLong,
                        List.of(
                                "12x",
                                "-",
                                "+",
                                "9223372036854775808",
                                "-9223372036854775809",
                                "18446744073709551617",
                                "٣"),
                FastReader::nextUnsignedLong,
                        List.of("-1", "+", "18446744073709551616", "99999999999999999999", "184467440737095516150"),
                FastReader::nextBigInteger, List.of("1e5", "-", "1-1"),
                FastReader::nextDouble, List.of("1,5"),
                FastReader::nextChar, List.of("é"));
        refused.forEach((reading, tokens) -> tokens.forEach(token -> {
            for (String padding : List.of("", " ".repeat(40))) {
                FastReader in = reader("0 " + token + padding);
                in.nextInt();
                assertThatThrownBy(() -> reading.accept(in))
                        .isInstanceOf(InputMismatchException.class)
                        .hasMessageContaining("'" + token + "'");
            }
        }));
    }

    @Test
    void unsignedAndBigNumbers() {
        Random random = new Random(8);
        for (int round = 0; round < 100; round++) {
            long bits = round < 12 ? -round : random.nextLong();
            BigInteger big = new BigInteger(round * 200, random).multiply(BigInteger.valueOf(bits));
            FastReader in = reader(Long.toUnsignedString(bits) + " " + big + " +007");
            assertThat(in.nextUnsignedLong()).isEqualTo(bits);
            assertThat(List.of(in.nextBigInteger(), in.nextBigInteger())).containsExactly(big, BigInteger.valueOf(7));
        }
    }

    @Test
    void gridsWithAndWithoutBlanks() {
        FastReader in = reader("2 3\r\n#.#\r\na b c\r\n0.5");
        assertThat(in.nextGrid(in.nextInt(), in.nextInt()))
                .isDeepEqualTo(new char[][] {{'#', '.', '#'}, {'a', 'b', 'c'}});
        assertThat(in.nextDoubles(1)).containsExactly(0.5);
        assertThatThrownBy(in::nextChar).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void objects() {
        assertThat(written(out -> out.println(new int[][] {{1, 2}, {3}})
                        .println(new char[][] {{'a', 'b'}, {'c'}})
                        .println(List.of(1, "x", 1e-7), new boolean[] {true, false}, null)
                        .println(new double[] {1e21, Double.NaN}, 0.1f)
                        .println(new String[] {"a", "b"})
                        .println(new BigDecimal("1e3"))
                        .println(true)
                        .println(new int[0])))
                .isEqualTo("1 2/3/ab/c/1 x 0.0000001 true false null/1000000000000000000000 NaN 0.1/a b/1000/true//");
    }

    /** A boxed null is unboxed only by the released methods, so this shows which method is called. */
    @Test
    void callsThatCompiledBeforeBindAsBefore() {
        assertThat(written(out ->
                        out.println(7).println('7').println(Long.MAX_VALUE).print(1, 2)))
                .isEqualTo("7/7/9223372036854775807/1.00");
        Integer absent = new HashMap<String, Integer>().get("");
        assertThatThrownBy(() -> written(out -> out.println(absent))).isInstanceOf(NullPointerException.class);
    }

    @Test
    void aFileThatCannotBeOpenedIsNamed(@TempDir Path folder) {
        File missing = folder.resolve("no/such.txt").toFile();
        assertThatThrownBy(() -> new FastReader(missing)).hasMessageContainingAll("cannot read", "such.txt");
        assertThatThrownBy(() -> new FastWriter(missing)).hasMessageContainingAll("cannot write", "such.txt");
    }
}
