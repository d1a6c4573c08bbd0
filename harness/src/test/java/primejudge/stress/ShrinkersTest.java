package primejudge.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ShrinkersTest {
    @Provide
    Arbitrary<List<Long>> valuesWithALargeOne() {
        return Arbitraries.longs()
                .between(0, 1000)
                .list()
                .ofMinSize(1)
                .ofMaxSize(30)
                .filter(values -> Collections.max(values) >= 500);
    }

    /** The generator draws a length and then its items, and an item of 500 or more fails. */
    @Property(seed = "1")
    void choicesShrinkToTheSmallestFailure(@ForAll("valuesWithALargeOne") List<Long> values) {
        List<Long> choices =
                Stream.concat(Stream.of((long) values.size()), values.stream()).toList();
        Function<List<Long>, Optional<List<Long>>> failing = offered -> {
            List<Long> used = Stream.concat(offered.stream(), Stream.generate(() -> 0L))
                    .limit(offered.isEmpty() ? 1 : 1 + Math.min(30, offered.get(0)))
                    .toList();
            return Optional.of(used).filter(made -> made.stream().skip(1).anyMatch(value -> value >= 500));
        };
        assertThat(new ChoiceShrinker(choices, failing, () -> true).shrink()).containsExactly(1L, 500L);
    }

    @Property(seed = "2")
    void textShrinksToOneFailingLine(@ForAll("valuesWithALargeOne") List<Long> values) {
        String input = values.size() + "\n"
                + values.stream().map(value -> value + "\n").collect(Collectors.joining());
        Predicate<String> validAndFailing = text -> {
            List<String> lines = text.lines().toList();
            return lines.get(0).equals(Integer.toString(lines.size() - 1))
                    && lines.stream().allMatch(line -> line.matches("\\d+"))
                    && lines.stream().skip(1).anyMatch(line -> Long.parseLong(line) >= 500);
        };
        assertThat(TextShrinker.shrink(input, validAndFailing, () -> true))
                .matches(validAndFailing)
                .hasLineCount(2);
    }
}
