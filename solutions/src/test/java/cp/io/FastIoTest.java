package cp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.InputMismatchException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FastIoTest {
    private static FastReader reader(String text, int bytesAtATime) {
        return new FastReader(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                return super.read(bytes, offset, Math.min(length, bytesAtATime));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 37, 1 << 16})
    void readsBackWhatWasWritten(int bytesAtATime) {
        Random random = new Random(1);
        long[] values = LongStream.concat(
                        LongStream.of(Long.MIN_VALUE, Long.MAX_VALUE, 0, Integer.MAX_VALUE, 1L << 31, 10, 9),
                        LongStream.generate(() -> random.nextLong() >> random.nextInt(64))
                                .limit(30_000))
                .toArray();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        FastWriter out = new FastWriter(bytes);
        Arrays.stream(values).forEach(out::println);
        out.flush();
        String text = bytes.toString(StandardCharsets.UTF_8);
        assertThat(text)
                .isEqualTo(Arrays.stream(values)
                        .mapToObj(value -> value + System.lineSeparator())
                        .collect(Collectors.joining()));
        FastReader in = reader(text, bytesAtATime);
        assertThat(LongStream.generate(in::nextLong).limit(values.length).toArray())
                .isEqualTo(values);
        assertThat(in.hasNext()).isFalse();
    }

    @Test
    void readsWordsLinesAndDoublesWithAnyWhiteSpace() {
        FastReader in = reader("\t-1.5e3 word\r\nrest of line\r\n\r\n+7", 1);
        assertThat(in.nextDouble()).isEqualTo(-1500);
        assertThat(List.of(in.next(), in.nextLine(), in.nextLine(), in.nextLine()))
                .containsExactly("word", "", "rest of line", "");
        assertThat(in.nextInt()).isEqualTo(7);
        assertThatThrownBy(in::nextInt)
                .isInstanceOf(NoSuchElementException.class)
                .hasMessage("no more input");
        assertThatThrownBy(in::nextLine).isInstanceOf(NoSuchElementException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"12x", "-", "x", "1d", "0x1p3", "NaN", "--1"})
    void refusesWhatIsNoNumber(String token) {
        String padded = " " + token + " ".repeat(40);
        assertThatThrownBy(reader(padded, 99)::nextLong).isInstanceOf(InputMismatchException.class);
        assertThatThrownBy(reader(padded, 99)::nextDouble).isInstanceOf(InputMismatchException.class);
    }

    @Test
    void refusesWhatOverflows() {
        FastReader in = reader("2147483648 9223372036854775808", 99);
        assertThatThrownBy(in::nextInt).isInstanceOf(InputMismatchException.class);
        assertThatThrownBy(in::nextLong).isInstanceOf(InputMismatchException.class);
        assertThatThrownBy(reader("-9223372036854775809", 99)::nextLong).isInstanceOf(InputMismatchException.class);
    }

    @Test
    void neverReadsPastTheTokenItNeeds() {
        ByteArrayInputStream source = new ByteArrayInputStream("12\n34\n".getBytes(StandardCharsets.UTF_8)) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                return super.read(bytes, offset, 1);
            }
        };
        assertThat(new FastReader(source).nextInt()).isEqualTo(12);
        assertThat(source.available()).isEqualTo(3);
    }

    @Test
    void writesTextAndDecimals() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new FastWriter(bytes).print("a两b").print('é').print(' ').print(2.5, 3).flush();
        assertThat(bytes.toString(StandardCharsets.UTF_8)).isEqualTo("a两bé 2.500");
    }

    @Property(seed = "2")
    void textMakesTheRoundTripThroughUtf8(@ForAll List<@IntRange(min = 0x21, max = 0x10FFFF) Integer> points) {
        String word = "José两😀"
                + points.stream()
                        .filter(point -> point < 0xD800 || point > 0xDFFF)
                        .map(Character::toString)
                        .collect(Collectors.joining());
        FastReader in = reader(word + " " + word + " " + word + "\r\n", 3);
        assertThat(List.of(in.next(), in.nextLine())).containsExactly(word, " " + word + " " + word);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        FastWriter out = new FastWriter(bytes).print("x".repeat(65_530)).print(word);
        word.chars().forEach(letter -> out.print((char) letter));
        out.flush();
        assertThat(bytes.toByteArray()).isEqualTo(("x".repeat(65_530) + word + word).getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void bytesThatAreNotUtf8AreReadAsLatin1() {
        assertThat(new FastReader(new ByteArrayInputStream("José".getBytes(StandardCharsets.ISO_8859_1))).next())
                .isEqualTo("José");
    }
}
