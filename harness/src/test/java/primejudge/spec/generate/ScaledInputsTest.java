package primejudge.spec.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import primejudge.spec.Description;

class ScaledInputsTest {
    @Test
    void aRowKeepsItsFirstValues() {
        ScaledInputs inputs = scalings("N; A[N]; 1 <= N <= 100; 1 <= A <= 99", "5\n50 40 30 20 10\n")
                .get(0);
        assertThat(at(inputs, 3)).isEqualTo("3\n50 40 30\n");
        assertThat(inputs.greatest()).isEqualTo(100);
    }

    @Test
    void aPathStaysAPathAndAWholeRangeStaysWhole() {
        ScaledInputs inputs = scalings(
                        "N; N-1 times: u v; l r; 2 <= N <= 9; 1 <= u, v <= N; u v tree; 1 <= l <= r <= N",
                        "6\n1 2\n2 3\n3 4\n4 5\n5 6\n1 6\n")
                .get(0);
        assertThat(at(inputs, 4)).isEqualTo("4\n1 2\n2 3\n3 4\n1 4\n");
    }

    @Test
    void sizesShrinkInProportion() {
        ScaledInputs inputs = scalings(
                        "N M; A[N]; B[M]; 1 <= N, M <= 9; 0 <= A, B <= 1", "8 4\n1 1 1 1 1 1 1 1\n0 0 0 0\n")
                .get(0);
        assertThat(inputs.names()).containsExactly("N", "M");
        assertThat(at(inputs, 4)).isEqualTo("4 2\n1 1 1 1\n0 0\n");
    }

    @Test
    void aNumberComesBeforeTheCountOfTestsAndAPrimeStaysPrime() {
        List<ScaledInputs> all =
                scalings("T; T times: N; 1 <= T <= 9; 1 <= N <= 1e18", "3\n1000000007\n1000000007\n500000004\n");
        assertThat(all).map(ScaledInputs::names).containsExactly(List.of("N"), List.of("T"));
        assertThat(at(all.get(0), 100)).isEqualTo("3\n101\n101\n50\n");
    }

    @Test
    void everyInputKeepsTheDescription() {
        for (String text : List.of(
                "N; P[N]; 1 <= N <= 3000; 1 <= P <= N; P permutation",
                "N M; M times: u v; 2 <= N <= 3000; N-1 <= M <= min(3000, N*(N-1)/2); 1 <= u, v <= N; u v simple; u v connected",
                "N; N-1 times: u v; 2 <= N <= 3000; 1 <= u, v <= N; u v tree",
                "S; S in [a-z]; 1 <= |S| <= 3000",
                "N; S; S in [a-z]; |S| = N; 1 <= N <= 3000",
                "H W; H times: A[W]; 1 <= H, W <= 60; 0 <= A <= 9")) {
            Description description = Description.parse(text, "test");
            ScaledInputs inputs = ScaledInputs.of(description.specification(), Optional.empty())
                    .get(0);
            for (BigInteger size :
                    List.of(inputs.least(), BigInteger.TEN, inputs.modelSize().shiftRight(1))) {
                assertThat(inputs.at(size))
                        .as(text + " at " + size)
                        .isPresent()
                        .hasValueSatisfying(
                                input -> assertThat(description.check(input)).isEmpty());
            }
        }
    }

    private static List<ScaledInputs> scalings(String description, String model) {
        return ScaledInputs.of(
                Description.parse(description, "test").specification(),
                Optional.of(model.getBytes(StandardCharsets.UTF_8)));
    }

    private static String at(ScaledInputs inputs, long size) {
        return new String(inputs.at(BigInteger.valueOf(size)).orElseThrow(), StandardCharsets.UTF_8);
    }
}
