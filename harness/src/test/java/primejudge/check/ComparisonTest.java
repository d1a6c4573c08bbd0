package primejudge.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import primejudge.problem.CheckerSpec;

/** Each streaming comparison against one that reads both texts whole. */
class ComparisonTest {
    private static final String SPACE = "[ \\t\\n\\x0B\\f\\r]";
    private static final String DECIMAL = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

    record Texts(String answer, String output) {}

    /** Two texts that are the same but for a few pieces, with tokens and gaps that cross the buffers' edges. */
    @Provide
    Arbitrary<Texts> texts() {
        Arbitrary<String> piece = Arbitraries.frequencyOf(
                Tuple.of(
                        40,
                        Arbitraries.of(
                                " ", " ", "\n", "\n", "\t", "\r", "\f", "a", "A", "é", "É", "\0", "1", "0", "2", ".",
                                "-", "e", "1.25", "1e999", "NaN", "1d")),
                Tuple.of(
                        1, Arbitraries.of("x".repeat(4095), "x".repeat(4096), " ".repeat(65_535), "y".repeat(65_534))));
        return Combinators.combine(
                        piece.list().ofMaxSize(12),
                        piece.injectNull(0.3).list().ofMaxSize(2),
                        Arbitraries.integers().between(0, 999))
                .as((pieces, changes, where) -> {
                    List<String> changed = new ArrayList<>(pieces);
                    for (String change : changes) {
                        int at = where % (changed.size() + 1);
                        if (at < changed.size() && (change == null || where % 2 == 0)) {
                            changed.remove(at);
                        }
                        changed.add(at, Objects.requireNonNullElse(change, ""));
                    }
                    return new Texts(String.join("", pieces), String.join("", changed));
                });
    }

    @Property(seed = "1")
    void exact(@ForAll("texts") Texts texts) throws IOException {
        assertThat(verdict(new ExactComparison(), texts) == CheckResult.Kind.ACCEPTED)
                .isEqualTo(texts.answer.equals(texts.output));
    }

    @Property(seed = "2")
    void lines(@ForAll("texts") Texts texts) throws IOException {
        CheckResult.Kind expected = trimmedLines(texts.answer).equals(trimmedLines(texts.output))
                ? CheckResult.Kind.ACCEPTED
                : tokens(texts.answer).equals(tokens(texts.output))
                        ? CheckResult.Kind.PRESENTATION
                        : CheckResult.Kind.WRONG;
        CheckResult result = check(new LineComparison(), texts);
        assertThat(result.kind()).isEqualTo(expected);
        if (expected == CheckResult.Kind.WRONG) {
            int line = 1;
            while (lineOf(texts.answer, line).equals(lineOf(texts.output, line))) {
                line++;
            }
            assertThat(result.message()).matches("(?s)line " + line + "[:,].*");
            Difference shown = result.difference().orElseThrow();
            assertThat(List.of(shown.expected().focusLine(), shown.actual().focusLine()))
                    .containsOnly((long) line);
        }
    }

    private static String lineOf(String text, int number) {
        List<String> lines = trimmedLines(text);
        return number <= lines.size() ? lines.get(number - 1) : "";
    }

    @Property(seed = "3")
    void tokens(
            @ForAll("texts") Texts texts,
            @ForAll boolean ignoreCase,
            @ForAll boolean sameSpaces,
            @ForAll boolean absolute,
            @ForAll boolean relative)
            throws IOException {
        CheckerSpec.Tokens rule = new CheckerSpec.Tokens(
                ignoreCase,
                sameSpaces ? CheckerSpec.Whitespace.EXACT : CheckerSpec.Whitespace.IGNORED,
                absolute ? OptionalDouble.of(0.5) : OptionalDouble.empty(),
                relative ? OptionalDouble.of(0.25) : OptionalDouble.empty(),
                0);
        List<String> wanted = tokens(texts.answer);
        List<String> got = tokens(texts.output);
        boolean same = wanted.size() == got.size()
                && IntStream.range(0, got.size()).allMatch(i -> agree(wanted.get(i), got.get(i), rule))
                && (!sameSpaces || gaps(texts.answer).equals(gaps(texts.output)));
        assertThat(verdict(new TokenComparison(rule), texts) == CheckResult.Kind.ACCEPTED)
                .isEqualTo(same);
    }

    private static boolean agree(String wanted, String got, CheckerSpec.Tokens rule) {
        if (wanted.equals(got) || (rule.ignoreCase() && asciiLower(wanted).equals(asciiLower(got)))) {
            return true;
        }
        if (!wanted.matches(DECIMAL) || !got.matches(DECIMAL)) {
            return false;
        }
        double answer = Double.parseDouble(wanted);
        double error = Math.abs(answer - Double.parseDouble(got));
        return Double.isFinite(error)
                && (error <= rule.absolute().orElse(-1)
                        || (rule.relative().isPresent()
                                && error <= rule.relative().getAsDouble() * Math.abs(answer)));
    }

    private static String asciiLower(String text) {
        return Pattern.compile("[A-Z]")
                .matcher(text)
                .replaceAll(letter -> letter.group().toLowerCase(Locale.ROOT));
    }

    private static List<String> tokens(String text) {
        return Stream.of(text.split(SPACE + "+", -1))
                .filter(token -> !token.isEmpty())
                .toList();
    }

    private static String gaps(String text) {
        return text.replaceAll("\\S+", "#");
    }

    private static List<String> trimmedLines(String text) {
        return Stream.of(text.stripTrailing().split("\n", -1))
                .map(String::stripTrailing)
                .toList();
    }

    private static CheckResult.Kind verdict(Comparison comparison, Texts texts) throws IOException {
        return check(comparison, texts).kind();
    }

    /** Also has a mismatch described, which must not fail on any bytes. */
    private static CheckResult check(Comparison comparison, Texts texts) throws IOException {
        Path answer = Files.writeString(Files.createTempFile("answer", ""), texts.answer);
        Path output = Files.writeString(Files.createTempFile("output", ""), texts.output);
        try {
            return comparison.compareFiles(answer, output);
        } finally {
            Files.delete(answer);
            Files.delete(output);
        }
    }
}
