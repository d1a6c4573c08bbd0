package primejudge.spec;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import primejudge.spec.draft.GuessedLayout;
import primejudge.spec.model.Specification;
import primejudge.spec.model.Variable;
import primejudge.spec.read.InputReader;
import primejudge.spec.read.InputValue;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;

/** Writes a first description from the samples: the layout that fits them all, with the bounds left to the user. */
public final class Draft {
    private static final int MAX_SAMPLE_BYTES = 100_000;

    /** Constraints that every sample keeps. They let the reader collect the values that the draft quotes. */
    private static final String ANY_NUMBER = "-1e40 <= %s <= 1e40";

    private static final String ANY_WORD = "%1$s in [%2$s]\n1 <= |%1$s| <= 1e7";
    private static final String ANY_LETTER = IntStream.rangeClosed('!', '~')
            .mapToObj(letter -> "\\" + (char) letter)
            .collect(Collectors.joining());

    private Draft() {}

    /** Empty where no known layout fits all samples. Samples above 100 KB are left out. */
    public static Optional<String> of(List<Path> samples) {
        List<byte[]> inputs = samples.stream()
                .filter(file -> file.toFile().length() <= MAX_SAMPLE_BYTES)
                .map(Description::bytesOf)
                .toList();
        if (inputs.isEmpty()) {
            return Optional.empty();
        }
        return GuessedLayout.of(inputs.stream().map(TextFiles::decode).toList()).flatMap(layout -> {
            try {
                Description loose = withoutLimits(layout);
                return inputs.stream().allMatch(input -> loose.check(input).isEmpty())
                        ? Optional.of(text(layout, loose.specification(), inputs))
                        : Optional.empty();
            } catch (UserError beyondTheNotation) {
                return Optional.empty();
            }
        });
    }

    /** Whether a ? still stands for a bound. */
    public static boolean isUnfinished(String text) {
        return text.lines().anyMatch(line -> line.startsWith("? <=") || line.matches("[^#]*<= \\?.*"));
    }

    private static Description withoutLimits(GuessedLayout layout) {
        List<String> lines = new ArrayList<>(layout.lines());
        layout.numbers().forEach(name -> lines.add(ANY_NUMBER.formatted(name)));
        layout.words().forEach(name -> lines.add(ANY_WORD.formatted(name, ANY_LETTER)));
        return Description.parse(String.join("\n", lines), "the draft");
    }

    private static String text(GuessedLayout layout, Specification spec, List<byte[]> samples) {
        List<InputValue> values = samples.stream()
                .flatMap(sample -> InputReader.values(spec, sample).stream())
                .toList();
        StringBuilder text = new StringBuilder(
                "# A draft from the samples. Check the layout, and put the statement's bounds in place of each ?.\n");
        layout.lines().forEach(line -> text.append(line).append('\n'));
        text.append('\n');
        for (Variable variable : spec.variables()) {
            TreeSet<BigInteger> seen = values.stream()
                    .filter(value -> value.variable() == variable)
                    .map(InputValue::value)
                    .collect(Collectors.toCollection(TreeSet::new));
            if (variable.kind == Variable.Kind.LETTER) {
                text.append(variable)
                        .append(" in [")
                        .append(alphabet(seen, variable))
                        .append("]\n");
            } else if (variable.kind == Variable.Kind.NUMBER || variable.name.isMeasured()) {
                Optional<Variable> equal =
                        variable.kind == Variable.Kind.LENGTH ? alwaysEqualTo(variable, values) : Optional.empty();
                text.append(
                                equal.isPresent()
                                        ? variable + " = " + equal.get()
                                        : "? <= " + variable + " <= ?"
                                                + (seen.isEmpty()
                                                        ? ""
                                                        : "   # " + seen.first()
                                                                + (seen.size() == 1 ? "" : " to " + seen.last())
                                                                + " in the samples"))
                        .append('\n');
            }
        }
        return text.toString();
    }

    /** The latest number that equals the word's length throughout the samples. */
    private static Optional<Variable> alwaysEqualTo(Variable length, List<InputValue> values) {
        Map<Variable, BigInteger> latest = new LinkedHashMap<>();
        Set<Variable> differing = new HashSet<>();
        for (InputValue value : values) {
            if (value.variable() == length) {
                latest.forEach((other, number) -> {
                    if (!number.equals(value.value())) {
                        differing.add(other);
                    }
                });
            } else if (value.variable().kind == Variable.Kind.NUMBER
                    && value.variable().id < length.id
                    && value.variable().encloses(length)) {
                latest.put(value.variable(), value.value());
            }
        }
        return latest.keySet().stream()
                .filter(other -> !differing.contains(other))
                .reduce((earlier, later) -> later);
    }

    /** Several letters of one kind, such as four lowercase ones, are taken to mean all of that kind. */
    private static String alphabet(Set<BigInteger> seen, Variable letter) {
        String letters = seen.stream()
                .map(place -> letter.symbols.get(place.intValue()))
                .collect(Collectors.joining())
                .replaceAll("[-\\]\\\\]", "\\\\$0");
        return letters.replaceFirst("^\\^", "\\\\^")
                .replaceAll("[a-z]{4,}", "a-z")
                .replaceAll("[A-Z]{5,}", "A-Z")
                .replaceAll("\\d{4,}", "0-9");
    }
}
