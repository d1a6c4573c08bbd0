package cp.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorToolsTest {
    @Property(seed = "10")
    void valuesStayInRange(@ForAll long seed, @ForAll long a, @ForAll long b) {
        assertThat(Rnd.ofSeed(seed).between(Math.min(a, b), Math.max(a, b))).isBetween(Math.min(a, b), Math.max(a, b));
    }

    @Test
    void everyValueOfARangeComesUp() {
        for (int[] range : new int[][] {{-3, 7}, {-7, 3}, {-4, -1}, {2, 5}, {-2, 2}}) {
            assertThat(Arrays.stream(Rnd.ofSeed(1).ints(500, range[0], range[1]))
                            .distinct()
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.rangeClosed(range[0], range[1]).toArray());
        }
    }

    @Property(seed = "11", tries = 50)
    void structuresAreValid(@ForAll long seed) {
        Rnd rnd = Rnd.ofSeed(seed);
        assertThat(rnd.permutation(6)).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6);
        assertThat(rnd.string(9, "ab")).matches("[ab]{9}");
        assertThat(Arrays.stream(rnd.tree(7))
                        .filter(edge -> edge[0] >= 1 && edge[0] < edge[1])
                        .map(edge -> edge[1]))
                .containsExactly(2, 3, 4, 5, 6, 7);
        assertThat(Arrays.stream(rnd.graph(9, 36))
                        .filter(edge -> 1 <= edge[0] && edge[0] < edge[1] && edge[1] <= 9)
                        .map(Arrays::toString)
                        .distinct())
                .hasSize(36);
        assertThat(rnd.prime(90, 100)).isEqualTo(97);
        assertThatIllegalArgumentException().isThrownBy(() -> rnd.prime(90, 96));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2", "1  2\n", "1 2 \n", "01 2\n", "+1 2\n", "1 10\n", "1 2\r\n", "1 2\n\n", "1\n", ""})
    void theStrictReaderRefuses(String text) {
        Consumer<String> validate = input -> {
            StrictReader in = new StrictReader(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
            in.row(2, 1, 9);
            in.end();
        };
        validate.accept("1 2\n");
        assertThatThrownBy(() -> validate.accept(text)).hasMessageStartingWith("line ");
    }
}
