package primejudge.spec.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import primejudge.spec.Inputs;
import primejudge.spec.model.Specification;

/** Generated inputs keep each kind of constraint. The checks are naive code that shares nothing with the product's reader. */
class GeneratedInputsTest {
    @Test
    void keepsBoundsThatDependOnEarlierValues() {
        forEachInput(
                "N M;A[N];M times: l r;2 <= N <= 40;0 <= M <= min(30, N*(N-1)/2);-1e18 <= A <= 1e18;1 <= l < r <= N",
                lines -> {
                    long[] head = numbers(lines.get(0));
                    assertThat(head[0]).isBetween(2L, 40L);
                    assertThat(head[1]).isBetween(0L, Math.min(30, head[0] * (head[0] - 1) / 2));
                    assertThat(numbers(lines.get(1))).hasSize((int) head[0]);
                    assertThat(LongStream.of(numbers(lines.get(1))))
                            .allMatch(value -> Math.abs(value) <= 1_000_000_000_000_000_000L);
                    assertThat(rows(lines, 2))
                            .hasSize((int) head[1])
                            .allMatch(pair ->
                                    pair.length == 2 && 1 <= pair[0] && pair[0] < pair[1] && pair[1] <= head[0]);
                });
    }

    @Test
    void keepsProductsRemaindersAndPrimes() {
        forEachInput(
                "a b p;1 <= a, b <= 1e6;a*b <= 1e6;a != b;a % 2 = 0;p prime;p <= 1e7",
                lines -> {
                    long[] values = numbers(lines.get(0));
                    assertThat(values[0] * values[1]).isBetween(2L, 1_000_000L);
                    assertThat(values[0]).isPositive().isEven().isNotEqualTo(values[1]);
                    assertThat(values[2]).isBetween(2L, 10_000_000L);
                    assertThat(LongStream.range(2, Math.min(values[2], 4000))
                                    .noneMatch(divisor -> values[2] % divisor == 0))
                            .isTrue();
                });
    }

    @Test
    void keepsNumbersBeyondALong() {
        forEachInput("a b;-1e30 <= a < b <= 1e30", lines -> {
            List<BigInteger> values =
                    Stream.of(lines.get(0).split(" ", -1)).map(BigInteger::new).toList();
            assertThat(values.get(0)).isLessThan(values.get(1));
            assertThat(values).allMatch(value -> value.abs().compareTo(BigInteger.TEN.pow(30)) <= 0);
        });
    }

    @Test
    void keepsOrdersAndPlaces() {
        forEachInput(
                "N;A[N];B[N];C[N];P[N];q[N];1 <= N <= 25;1 <= A, B, C <= 30;A distinct;B sorted;C increasing;P permutation;0 <= q < i",
                lines -> {
                    int count = Integer.parseInt(lines.get(0));
                    List<long[]> rows = rows(lines, 1);
                    assertThat(rows).hasSize(5).allMatch(row -> row.length == count);
                    assertThat(rows.subList(0, 3).stream().flatMapToLong(LongStream::of))
                            .allMatch(value -> 1 <= value && value <= 30);
                    assertThat(rows.get(0)).doesNotHaveDuplicates();
                    assertThat(rows.get(1)).isSorted();
                    assertThat(rows.get(2)).isSorted().doesNotHaveDuplicates();
                    assertThat(rows.get(3))
                            .containsExactlyInAnyOrder(
                                    LongStream.rangeClosed(1, count).toArray());
                    assertThat(IntStream.range(0, count))
                            .allMatch(place -> 0 <= rows.get(4)[place] && rows.get(4)[place] <= place);
                });
    }

    @Test
    void makesTrees() {
        forEachInput("N;N-1 times: u v;1 <= N <= 30;u v tree", lines -> {
            int vertices = Integer.parseInt(lines.get(0));
            assertThat(lines).hasSize(vertices);
            assertConnected(rows(lines, 1), 1, vertices);
        });
    }

    @Test
    void makesSimpleConnectedGraphs() {
        forEachInput("N M;M times: u v;1 <= N <= 12;M <= 50;0 <= u, v < N;u v simple connected", lines -> {
            long[] head = numbers(lines.get(0));
            List<long[]> edges = rows(lines, 1);
            assertThat(edges).hasSize((int) head[1]).allMatch(edge -> edge[0] != edge[1]);
            assertThat(edges.stream().map(edge -> Set.of(edge[0], edge[1]))).doesNotHaveDuplicates();
            assertConnected(edges, 0, head[0] - 1);
        });
    }

    @Test
    void keepsSumsAndMakesNoEmptyWord() {
        forEachInput(
                "T;T times:;N S;A[N];1 <= T <= 20;1 <= N;0 <= A <= 1;S in [x-z];sum N <= 50;sum |S| <= 40", lines -> {
                    assertThat(lines).hasSize(1 + 2 * Integer.parseInt(lines.get(0)));
                    int values = 0;
                    int letters = 0;
                    for (int at = 1; at < lines.size(); at += 2) {
                        assertThat(lines.get(at)).matches("[1-9]\\d* [x-z]+");
                        String[] head = lines.get(at).split(" ", -1);
                        assertThat(numbers(lines.get(at + 1))).hasSize(Integer.parseInt(head[0]));
                        values += Integer.parseInt(head[0]);
                        letters += head[1].length();
                    }
                    assertThat(values).isLessThanOrEqualTo(50);
                    assertThat(letters).isLessThanOrEqualTo(40);
                });
    }

    @Test
    void keepsTheFormsOfQueries() {
        forEachInput(
                "Q;Q times one of:;1 op x;2 S;1 <= Q <= 20;op in ADD DEL;x in 3 7;S in [ab];|S| = 2",
                lines -> assertThat(lines.subList(1, lines.size()))
                        .hasSize(Integer.parseInt(lines.get(0)))
                        .allMatch(line -> line.matches("1 (ADD|DEL) [37]|2 [ab]{2}")));
    }

    @Test
    void writesTheLastLineOnlyAtTheEnd() {
        forEachInput(
                "until 0 0: a b;0 <= a, b <= 3;tests <= 9",
                lines -> assertThat(lines.indexOf("0 0"))
                        .isEqualTo(lines.size() - 1)
                        .isLessThanOrEqualTo(9));
    }

    @Test
    void theLargestHasEverySizeAndValueAtItsBound() {
        InputMaker maker = new InputMaker(
                Inputs.describe("N;A[N];1 <= N <= 1000;1 <= A <= 7").specification());
        assertThat(Inputs.text(maker.largest(OptionalLong.empty()))).isEqualTo("1000\n" + "7 ".repeat(999) + "7\n");
        assertThat(maker.seeded(5)).isEqualTo(maker.seeded(5)).isNotEqualTo(maker.seeded(6));
    }

    private static void forEachInput(String text, Consumer<List<String>> check) {
        Specification spec = Inputs.describe(text).specification();
        InputMaker maker = new InputMaker(spec);
        InputSearch search = new InputSearch(spec, 1);
        List<byte[]> inputs =
                new ArrayList<>(List.of(maker.largest(OptionalLong.empty()), maker.largest(OptionalLong.of(1))));
        for (int seed = 0; seed < 60; seed++) {
            inputs.add(maker.seeded(seed));
            search.next().ifPresent(inputs::add);
        }
        inputs.forEach(input -> check.accept(Inputs.text(input).lines().toList()));
    }

    private static void assertConnected(List<long[]> edges, long lowest, long highest) {
        Set<Long> reached = new HashSet<>(Set.of(lowest));
        for (int round = 0; round < edges.size(); round++) {
            for (long[] edge : edges) {
                if (reached.contains(edge[0]) || reached.contains(edge[1])) {
                    reached.add(edge[0]);
                    reached.add(edge[1]);
                }
            }
        }
        assertThat(reached)
                .isEqualTo(LongStream.rangeClosed(lowest, highest).boxed().collect(Collectors.toSet()));
    }

    private static List<long[]> rows(List<String> lines, int first) {
        return lines.stream().skip(first).map(GeneratedInputsTest::numbers).toList();
    }

    private static long[] numbers(String line) {
        return Stream.of(line.split(" ", -1)).mapToLong(Long::parseLong).toArray();
    }
}
