package primejudge.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import primejudge.support.UserError;
import primejudge.support.encoding.Encodings;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.support.text.NaturalOrder;
import primejudge.support.text.Quantities;
import primejudge.testing.Cli;
import primejudge.testing.Fuzz;
import primejudge.verdict.CaseFilter;

/** Seeded fuzzing of what reads the user's words and files. */
class ParsersTest {
    @Provide
    Arbitrary<String> quantities() {
        return Fuzz.from("0|1|25|999999999999999999999|.|,| |s|ms|min|m|MB|g|k|b|e|-");
    }

    @Property(seed = "1")
    void aQuantityIsRefusedOrComesBackAsItWasPrinted(@ForAll("quantities") String text) {
        Fuzz.survives(IllegalArgumentException.class, () -> {
            long millis = Quantities.parseMillis(text);
            assertThat(Quantities.parseMillis(Quantities.time(millis)))
                    .isEqualTo(millis)
                    .isPositive();
        });
        Fuzz.survives(IllegalArgumentException.class, () -> {
            long bytes = Quantities.parseBytes(text);
            assertThat(Quantities.parseBytes(Quantities.size(bytes)))
                    .isEqualTo(bytes)
                    .isPositive();
        });
    }

    @Provide
    Arbitrary<String> names() {
        return Fuzz.from(
                "kattis|float|luogu|:|:| |,|float_tolerance|case_sensitive|1e-6|1e999|-1|c++17|java21|cp|1251|utf-8|*|[|]|!|{|}|a-z|z-a|\\E|/|..|\0");
    }

    @Property(seed = "2")
    void flagsValues(@ForAll("names") String text) {
        Fuzz.survives(IllegalArgumentException.class, () -> CheckerSpec.parse(text, Path.of("absent")));
        Fuzz.survives(IllegalArgumentException.class, () -> Encodings.parse(text));
        Fuzz.survives(IllegalArgumentException.class, () -> new Catalog(Fields.EMPTY).judge(text));
        Fuzz.survives(
                UserError.class, () -> CaseFilter.of(List.of(text + "x"), "1/1").apply(List.of()));
        Fuzz.survives(UserError.class, () -> CaseFilter.of(List.of(), text));
    }

    @Provide
    Arbitrary<String> syntax() {
        return Fuzz.from("{|}|[|]|\"a\"|\"|:|: |,|1|null|NaN|//|/*|*/|\n|- |  |&a |*a|!!x |? |---|\\u12");
    }

    @Property(seed = "3")
    void jsonAndYaml(@ForAll("syntax") String text) {
        for (String whole : List.of(text, "{\"a\": " + text + "}", "a: " + text)) {
            Fuzz.survives(UserError.class, () -> Json.parse(whole, "f"));
            Fuzz.survives(UserError.class, () -> Json.parse(new YAMLFactory(), whole, "f"));
        }
    }

    /** Objects of the settings' own keys, with values of every shape. */
    @Provide
    Arbitrary<Map<String, Object>> settings() {
        Arbitrary<String> key = Arbitraries.of(
                ("format lib submit language judge languages judges encoding cacheSize luogu default cpp java"
                                + " stack use versions flags forbidden environment checker submitPage from to extensions run includes timeLimit timeLimits"
                                + " solution validators source claims generated name args interactor fullPoints inputFile mainClass")
                        .split(" ", -1));
        Arbitrary<Object> scalar =
                Arbitraries.of("", "1", "0", "-1", "8", "gbk", "luogu", "java", "c++17", "(", ".", "a\0b", true);
        Arbitrary<Object> value = Arbitraries.recursive(
                () -> scalar,
                inner -> Arbitraries.oneOf(
                        scalar,
                        inner.list().ofMaxSize(2).map(list -> list),
                        Arbitraries.maps(key, inner).ofMaxSize(1).map(map -> map)),
                3);
        return Arbitraries.maps(key, value).ofMinSize(1).ofMaxSize(2);
    }

    @Property(seed = "4")
    void settingsFiles(@ForAll("settings") Map<String, Object> settings) throws IOException {
        Cli files = new Cli(Files.createTempDirectory("settings"));
        try {
            for (Object workspace : List.of(
                    Map.of(),
                    settings,
                    Map.of("judges", Map.of("luogu", settings)),
                    Map.of("languages", Map.of("cpp", settings)))) {
                files.write("primejudge.json", Json.format(workspace));
                files.write("problems/A/problem.json", workspace.equals(Map.of()) ? Json.format(settings) : "{}");
                Fuzz.survives(UserError.class, () -> {
                    Workspace read = Workspace.enclosing(files.folder);
                    read.submitFolder("A");
                    read.catalog().judges().forEach(judge -> judge.site().submitPageOf("http://a/b"));
                    read.problem("A").rules().checker();
                });
            }
        } finally {
            Folders.delete(files.folder);
        }
    }

    @Provide
    Arbitrary<String> caseText() {
        return Arbitraries.oneOf(
                        Fuzz.from("a|é|\r|\n|\r\n| "), Fuzz.from("\r|\n|b").map(text -> "x".repeat(65_530) + text))
                .filter(text -> text.indexOf('\0') < 0 && !text.startsWith("\uFEFF"));
    }

    @Property(seed = "5")
    void cleaningACaseAgreesWithReplacingInTheWholeText(
            @ForAll("caseText") String text, @ForAll boolean wide, @ForAll boolean marked) throws IOException {
        Path file = Files.createTempFile("case", "");
        Path spare = file.resolveSibling(file.getFileName() + ".clean");
        try {
            Files.write(
                    file,
                    ((marked || wide ? "\uFEFF" : "") + text)
                            .getBytes(wide ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8));
            String clean = text.replace("\r\n", "\n").replace('\r', '\n');
            assertThat(Files.readString(NormalizedText.of(file, spare, true)))
                    .isEqualTo(clean.isEmpty() || clean.endsWith("\n") ? clean : clean + "\n");
        } finally {
            Files.delete(file);
            Files.deleteIfExists(spare);
        }
    }

    @Provide
    Arbitrary<List<String>> fileNames() {
        return Arbitraries.of(
                        "in", "input", "out", "1", "01", "a", ".in", ".IN", ".out", ".ans", ".a", ".txt", "/", "İ")
                .list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .map(parts -> "x/" + String.join("", parts))
                .list()
                .ofMaxSize(5);
    }

    @Property(seed = "6")
    void anInputIsNeverItsOwnAnswer(@ForAll("fileNames") List<String> names) throws IOException {
        Path folder = Files.createTempDirectory("cases");
        try {
            for (String name : names) {
                Fuzz.survives(UserError.class, () -> SafeFiles.create(folder.resolve(name), ""));
            }
            for (TestCase.Stored found : CaseFinder.find(folder)) {
                assertThat(found.answer()).isNotEqualTo(Optional.of(found.input()));
                assertThat(CaseFinder.answerFileFor(found.input())).isNotEqualTo(found.input());
            }
        } finally {
            Folders.delete(folder);
        }
    }

    @Property(seed = "7")
    void naturalOrderIsAnOrder(
            @ForAll("quantities") String a, @ForAll("quantities") String b, @ForAll("quantities") String c) {
        List<String> sorted = Stream.of(a, b, c).sorted(NaturalOrder::compare).toList();
        assertThat(NaturalOrder.compare(sorted.get(0), sorted.get(2))).isNotPositive();
        assertThat(Integer.signum(NaturalOrder.compare(a, b))).isEqualTo(-Integer.signum(NaturalOrder.compare(b, a)));
    }

    @Provide
    Arbitrary<String> objects() {
        return Arbitraries.of("\"k\": 1", "\"k\": \"x\\\"\"", "\"k\": {\"k\": [2]}", "\"k\":null")
                .injectNull(0.3)
                .flatMap(member -> Arbitraries.of("", " /* k */ ", "\n// }\n")
                        .map(gap -> gap + "{" + gap + "\"a\": {\"k\": 0}," + gap
                                + Objects.requireNonNullElse(member, "") + gap + "}"));
    }

    @Property(seed = "8")
    void settingAKeyLeavesTheRestAsItWas(@ForAll("objects") String text) {
        Fields changed = Json.parse(Json.withKey(text, "k", "new"), "f");
        assertThat(List.of(changed.requiredText("k"), changed.object("a").requiredText("k")))
                .containsExactly("new", "0");
    }

    @Property(seed = "9")
    void aQuantityMeansItsNumberTimesItsUnit(@ForAll @IntRange(min = 1, max = 999) int number, @ForAll boolean spaced) {
        String text = number + (spaced ? " " : "");
        assertThat(Stream.of("", "s", "ms").map(unit -> Quantities.parseMillis(text + unit)))
                .containsExactly(1000L * number, 1000L * number, (long) number);
        assertThat(Quantities.parseMillis(number + ".5s")).isEqualTo(1000L * number + 500);
        assertThat(Stream.of("B", "k", "", "MB", "GiB").map(unit -> Quantities.parseBytes(text + unit)))
                .containsExactly(
                        (long) number,
                        (long) number << 10,
                        (long) number << 20,
                        (long) number << 20,
                        (long) number << 30);
        assertThatThrownBy(() -> Quantities.parseMillis(text + "kb")).isInstanceOf(IllegalArgumentException.class);
    }
}
