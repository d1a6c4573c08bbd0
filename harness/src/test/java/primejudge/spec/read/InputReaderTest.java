package primejudge.spec.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.spec.Description;
import primejudge.spec.Inputs;

class InputReaderTest {
    private static final Description ROW_AND_WORD =
            Inputs.describe("N;A[N];S;0 <= N <= 3;-5 <= A <= 5;S in [ab];|S| <= 2");

    static Stream<Arguments> brokenInputs() {
        return Stream.of(
                Arguments.of("4/1 1 1 1/a", 1, 4, "N is 4"),
                Arguments.of("2/1 6/a", 2, 5, "A is 6"),
                Arguments.of("1/99999999999999999999999/a", 2, 5, "A is 9999"),
                Arguments.of("1/18446744073709551617/a", 2, 5, "A is 1844"),
                Arguments.of("2/1/1/a", 2, 2, "the line ends before A"),
                Arguments.of("1/1 1/a", 2, 2, "more values"),
                Arguments.of("1/01/a", 2, 2, "no plain whole number"),
                Arguments.of("1/-0/a", 2, 2, "no plain whole number"),
                Arguments.of("1/+1/a", 2, 2, "no plain whole number"),
                Arguments.of("1/1.0/a", 2, 2, "no plain whole number"),
                Arguments.of("1/abc/a", 2, 2, "'A in [a-z]'"),
                Arguments.of("1/0010/a", 2, 2, "'A in [0-9]'"),
                Arguments.of("1\r1\ra\r", 1, 1, "(CR) alone"),
                Arguments.of("1\r/6\r/a\r", 2, 5, "A is 6"),
                Arguments.of("1/1/ac", 3, 6, "not one of ab"),
                Arguments.of("1/1/aaa", 3, 7, "|S| is 3"),
                Arguments.of("1/1", 3, 3, "|S| is 0"),
                Arguments.of("1/1/a/b", 4, 3, "goes on after its last line"));
    }

    @ParameterizedTest
    @MethodSource("brokenInputs")
    void namesBothLines(String input, int inputLine, int ruleLine, String cause) {
        Violation violation = ROW_AND_WORD.check(Inputs.bytes(input)).orElseThrow();
        assertThat(violation.cause()).contains(cause);
        assertThat(violation.inputLine()).isEqualTo(inputLine);
        assertThat(violation.rule().number()).isEqualTo(ruleLine);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2\n1 -5\nab", "2\r\n1 -5\r\nab\r\n", "2 \n1  -5\t\nab\n\n\n", "0\n\na\n", "0\na\n"})
    void acceptsTheBlanksAndLineEndsThatSamplesHave(String input) {
        assertThat(ROW_AND_WORD.check(input.getBytes(StandardCharsets.UTF_8))).isEmpty();
    }

    @Test
    void refusesEndlessRepetitionsOfNothing() {
        Description nested =
                Inputs.describe("N K;N times: N times: N times: N times: N times: K times: a;0 <= N, K, a <= 2e7");
        assertThat(nested.check(Inputs.bytes("20000000 0")).orElseThrow().cause())
                .contains("at most");
    }
}
