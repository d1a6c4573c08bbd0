package primejudge.spec;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import primejudge.spec.model.Specification;
import primejudge.spec.model.Variable;
import primejudge.spec.read.InputReader;
import primejudge.spec.read.InputValue;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;

/**
 * Guesses the layout from the samples, and leaves the bounds to the user. It tries the ways of reading the longest sample,
 * those with the most structure first, and takes the first that all samples keep.
 */
public final class Draft {
    private static final int MAX_CANDIDATES = 3000;
    private static final int MAX_LINES_OF_LAYOUT = 8;
    private static final int MAX_SINGLES_ON_A_LINE = 8;
    private static final int MAX_SAMPLE_BYTES = 100_000;
    private static final String ANY_NUMBER = "-1e40 <= %s <= 1e40";
    private static final String ANY_WORD = "%1$s in [!-~]\n0 <= |%1$s| <= 1e7";
    private static final List<String> COUNT_FORMS = List.of("%s", "%s-1", "%s+1", "2*%s", "2^%s");
    private static final List<String> SINGLES = List.of("N", "M", "K", "Q", "X", "Y", "Z", "W", "L", "R", "P", "H");
    private static final List<String> ROWS = List.of("A", "B", "C", "D", "E", "F", "G");
    private static final List<String> COLUMNS =
            List.of("a", "b", "c", "d", "e", "f", "g", "h", "p", "q", "r", "s", "t", "u", "v", "w");
    private static final List<String> WORDS = List.of("S", "U", "V", "S2", "S3", "S4", "S5", "S6");

    /**
     * A layout for the first lines of the sample.
     *
     * @param singles the values in that sample of the numbers that could count something
     * @param next the first line of the sample that it does not cover
     */
    private record Partial(List<String> lines, List<String> names, Map<String, Long> singles, int next) {
        Partial with(String line, List<String> moreNames, Map<String, Long> moreSingles, int covered) {
            Map<String, Long> all = new LinkedHashMap<>(singles);
            all.putAll(moreSingles);
            return new Partial(
                    Stream.concat(lines.stream(), Stream.of(line)).toList(),
                    Stream.concat(names.stream(), moreNames.stream()).toList(),
                    all,
                    next + covered);
        }

        /** The ways of writing that number with the singles so far. Those that nothing uses yet come first. */
        List<String> countsOf(long count) {
            List<String> counts = new ArrayList<>();
            for (int form = 0; form < COUNT_FORMS.size(); form++) {
                for (Map.Entry<String, Long> single : singles.entrySet()) {
                    if (valueOf(form, single.getValue()) == count) {
                        counts.add(COUNT_FORMS.get(form).formatted(single.getKey()));
                    }
                }
            }
            counts.sort(Comparator.comparing(text -> text.length() == 1
                            && lines.stream()
                                    .anyMatch(
                                            line -> line.contains("[" + text + "]") || line.startsWith(text + " times"))
                    ? 1
                    : text.length() == 1 ? 0 : 2));
            return counts;
        }

        Optional<String> unused(List<String> pool, List<String> taken) {
            return pool.stream()
                    .filter(name -> !names.contains(name) && !taken.contains(name))
                    .findFirst();
        }
    }

    private final List<byte[]> samples;
    private final List<List<String>> guide;
    private int candidates;

    private Draft(List<byte[]> samples) {
        this.samples = samples;
        guide = samples.stream()
                .map(Draft::wordsOf)
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    /** Empty where no layout that it knows fits them all. */
    public static Optional<String> of(List<Path> samples) {
        List<byte[]> texts = samples.stream()
                .filter(file -> file.toFile().length() <= MAX_SAMPLE_BYTES)
                .map(Description::bytesOf)
                .toList();
        return texts.isEmpty() ? Optional.empty() : new Draft(texts).find();
    }

    /** Whether a ? still stands for a bound. */
    public static boolean isUnfinished(String text) {
        return text.lines().anyMatch(line -> line.startsWith("? <=") || line.matches("[^#]*<= \\?.*"));
    }

    private Optional<String> find() {
        Partial empty = new Partial(List.of(), List.of(), Map.of(), 0);
        boolean mayHoldTests = !guide.isEmpty()
                && guide.get(0).size() == 1
                && isNumber(guide.get(0).get(0));
        Optional<Partial> found = extend(empty, false, true);
        if (found.isEmpty() && mayHoldTests) {
            found = extend(new Partial(List.of(), List.of("T"), Map.of(), 1), true, true)
                    .map(Draft::asTests);
        }
        return found.or(() -> extend(empty, false, false)).map(this::text);
    }

    /**
     * Depth first.
     *
     * @param isOneTest whether the layout is that of the first test only
     * @param isStrict whether three lines of single values in a row are taken for a sign that something repeats
     */
    private Optional<Partial> extend(Partial partial, boolean isOneTest, boolean isStrict) {
        boolean isWhole = !partial.lines.isEmpty() && (isOneTest || partial.next >= guide.size());
        if (isWhole && candidates++ < MAX_CANDIDATES && fits(isOneTest ? asTests(partial) : partial)) {
            return Optional.of(partial);
        }
        if (partial.next >= guide.size()
                || partial.lines.size() >= MAX_LINES_OF_LAYOUT
                || candidates++ > MAX_CANDIDATES) {
            return Optional.empty();
        }
        List<Partial> options = new ArrayList<>(repetitions(partial));
        options.addAll(rows(partial, guide.get(partial.next), ""));
        if (!isStrict
                || partial.lines.stream()
                                .filter(line -> !line.contains("[") && !line.contains(":"))
                                .count()
                        < 3) {
            singles(partial).ifPresent(options::add);
        }
        for (Partial option : options) {
            Optional<Partial> found = extend(option, isOneTest, isStrict);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private List<Partial> repetitions(Partial partial) {
        List<Partial> options = new ArrayList<>();
        List<String> first = guide.get(partial.next);
        for (int count = guide.size() - partial.next; count >= 1; count--) {
            List<List<String>> lines = guide.subList(partial.next, partial.next + count);
            for (String times : partial.countsOf(count)) {
                int covered = count;
                boolean isEven = lines.stream().allMatch(line -> line.size() == first.size());
                List<Partial> bodies = new ArrayList<>();
                if (isEven) {
                    columns(partial, first, times + " times: ").ifPresent(bodies::add);
                }
                // Two or three values that are as many as some number says are more often a coincidence than a matrix.
                bodies.addAll(first.size() > 3 ? 0 : bodies.size(), rows(partial, first, times + " times: "));
                if (!isEven) {
                    queries(partial, lines, times).ifPresent(bodies::add);
                }
                bodies.forEach(body ->
                        options.add(new Partial(body.lines, body.names, partial.singles, partial.next + covered)));
            }
        }
        return options;
    }

    /** A row, or a row after its own length. */
    private static List<Partial> rows(Partial partial, List<String> line, String prefix) {
        List<Partial> options = new ArrayList<>();
        Optional<String> name = partial.unused(line.stream().allMatch(Draft::isNumber) ? ROWS : WORDS, List.of());
        for (String count : name.isEmpty() ? List.<String>of() : partial.countsOf(line.size())) {
            options.add(partial.with(prefix + name.get() + "[" + count + "]", List.of(name.get()), Map.of(), 1));
        }
        Optional<String> length = partial.unused(SINGLES, List.of());
        if (name.isPresent()
                && length.isPresent()
                && line.size() > 2
                && line.get(0).equals(Integer.toString(line.size() - 1))) {
            options.add(partial.with(
                    prefix + length.get() + " " + name.get() + "[" + length.get() + "]",
                    List.of(length.get(), name.get()),
                    Map.of(),
                    1));
        }
        return options;
    }

    private Optional<Partial> singles(Partial partial) {
        List<String> line = guide.get(partial.next);
        return namesFor(partial, line, SINGLES, List.of()).map(names -> {
            Map<String, Long> values = new LinkedHashMap<>();
            for (int i = 0; i < line.size(); i++) {
                if (line.get(i).matches("0|[1-9]\\d{0,6}") && SINGLES.contains(names.get(i))) {
                    values.put(names.get(i), Long.valueOf(line.get(i)));
                }
            }
            return partial.with(String.join(" ", names), names, values, 1);
        });
    }

    private Optional<Partial> columns(Partial partial, List<String> line, String prefix) {
        return namesFor(partial, line, COLUMNS, List.of())
                .map(names -> partial.with(prefix + String.join(" ", names), names, Map.of(), 1));
    }

    /** Lines whose first number says how many values follow. */
    private Optional<Partial> queries(Partial partial, List<List<String>> lines, String times) {
        Map<String, List<String>> byType = new TreeMap<>();
        lines.stream()
                .filter(line -> !line.isEmpty())
                .forEach(line -> byType.putIfAbsent(line.get(0), line.subList(1, line.size())));
        StringBuilder text = new StringBuilder(times + " times one of:");
        List<String> all = new ArrayList<>();
        for (Map.Entry<String, List<String>> type : byType.entrySet()) {
            Optional<List<String>> names = type.getValue().isEmpty()
                    ? Optional.of(List.of())
                    : namesFor(partial, type.getValue(), COLUMNS, all);
            if (names.isEmpty() || !type.getKey().matches("\\d")) {
                return Optional.empty();
            }
            all.addAll(names.get());
            text.append("\n  ")
                    .append(type.getKey())
                    .append(names.get().isEmpty() ? "" : " ")
                    .append(String.join(" ", names.get()));
        }
        return Optional.of(partial.with(text.toString(), all, Map.of(), 1));
    }

    private Optional<List<String>> namesFor(Partial partial, List<String> line, List<String> pool, List<String> taken) {
        List<String> names = new ArrayList<>(taken);
        for (String word : line) {
            boolean isWord = !isNumber(word)
                    || (word.length() > 2
                            && partial.singles.containsValue((long) word.length())
                            && word.matches("[01]+"));
            partial.unused(isWord ? WORDS : pool, names).ifPresent(names::add);
        }
        names.subList(0, taken.size()).clear();
        return Optional.of(names)
                .filter(found ->
                        !found.isEmpty() && found.size() == line.size() && found.size() <= MAX_SINGLES_ON_A_LINE);
    }

    private static Partial asTests(Partial test) {
        List<String> lines = new ArrayList<>(List.of("T", "T times:"));
        test.lines.forEach(line -> lines.add("  " + line.replace("\n", "\n  ")));
        return new Partial(lines, test.names, test.singles, test.next);
    }

    private boolean fits(Partial partial) {
        try {
            Description loose = loosely(partial);
            return samples.stream().allMatch(sample -> loose.check(sample).isEmpty());
        } catch (UserError notALayout) {
            return false;
        }
    }

    private static Description loosely(Partial partial) {
        return Description.parse(
                Stream.concat(
                                partial.lines.stream(),
                                partial.names.stream()
                                        .map(name -> (WORDS.contains(name) ? ANY_WORD : ANY_NUMBER).formatted(name)))
                        .collect(Collectors.joining("\n")),
                "the draft");
    }

    private String text(Partial partial) {
        Specification spec = loosely(partial).specification();
        List<InputValue> values = samples.stream()
                .flatMap(sample -> InputReader.values(spec, sample).stream())
                .toList();
        StringBuilder text = new StringBuilder(
                "# A draft from the samples. Check the layout, and put the statement's bounds in place of each ?.\n");
        partial.lines.forEach(line -> text.append(line).append('\n'));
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
            } else if (variable.kind != Variable.Kind.ALTERNATIVE) {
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

    /** Many letters of one kind stand for all of that kind. */
    private static String alphabet(Set<BigInteger> seen, Variable letter) {
        String letters = seen.stream()
                .map(place -> letter.symbols.get(place.intValue()))
                .collect(Collectors.joining())
                .replaceAll("[-\\]\\\\]", "\\\\$0");
        return letters.replaceAll("[a-z]{4,}", "a-z")
                .replaceAll("[A-Z]{5,}", "A-Z")
                .replaceAll("\\d{4,}", "0-9");
    }

    private static long valueOf(int form, long single) {
        return switch (form) {
            case 0 -> single;
            case 1 -> single - 1;
            case 2 -> single + 1;
            case 3 -> 2 * single;
            default -> single < 30 ? 1L << single : -1;
        };
    }

    private static boolean isNumber(String word) {
        return word.matches("0|-?[1-9]\\d{0,39}");
    }

    private static List<List<String>> wordsOf(byte[] sample) {
        return TextFiles.decode(sample)
                .stripTrailing()
                .lines()
                .map(line -> Stream.of(line.strip().split("\\s+", -1))
                        .filter(word -> !word.isEmpty())
                        .toList())
                .toList();
    }
}
