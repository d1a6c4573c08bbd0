package primejudge.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.bundle.javac.BundleTarget;
import primejudge.bundle.javac.Library;
import primejudge.bundle.source.CompileException;
import primejudge.template.Templates;
import primejudge.testing.Cli;

class BundlerTest {
    private static final BundleTarget MODERN = Bundles.MODERN;

    private Cli files;

    @BeforeEach
    void makeLibrary(@TempDir Path folder) {
        files = new Cli(folder);
        files.write("lib/a/Things.java", """
                package a;
                import java.util.*;
                public class Things {
                    public static final StringBuilder LOG = new StringBuilder();
                    static int first = note("f"), unusedTwin;
                    static { note("s"); }
                    private final int unread = note("i");
                    static int note(String text) { LOG.append(text); return 0; }
                    public static int twice(int x) { return 2 * x; }
                    public static String neverCalled() { return " ".strip(); }
                    public static void main(String[] args) { neverCalled(); }
                    public enum Op { PLUS { public int of(int x) { return x + 1; } }, UNUSED; public int of(int x) { return x; } }
                    public interface Named { String name(); default String greet() { return "hi " + name(); } }
                    public static class Base { public String name() { return "base"; } }
                    public static class Derived extends Base implements Named {}
                    public static class Key implements Comparable<Key>, Iterable<String>, AutoCloseable {
                        final int value;
                        public Key(int value) { this.value = value; }
                        public int compareTo(Key other) { return other.value - value; }
                        public String toString() { return "k" + value; }
                        public Iterator<String> iterator() { return List.of("it").iterator(); }
                        public void close() { note("c"); }
                    }
                    public sealed interface Shape { record Dot() implements Shape {} }
                    public static String text() { return \"""
                        import x; // é
                            /* class Main */\""" + "//"; }
                }""");
        files.write("lib/a/Pair.java", "package a; public record Pair(int x) { public Pair { x++; } }");
        files.write(
                "lib/b/Pair.java",
                "package b; public record Pair(String y) { public int size() { return java.lang.Math.abs(-y.length()); } }");
        files.write("lib/b/Math.java", "package b; public class Math { public static int abs(int x) { return 42; } }");
        files.write(
                "lib/b/List.java", "package b; public class List { public String toString() { return \"mine\"; } }");
    }

    private Bundle bundle(String source, BundleTarget target) throws CompileException {
        return Bundles.bundle(files, "My Task.java", source, target);
    }

    private static String program(String imports, String statements) {
        return imports + "\npublic class Task {\npublic static Object result() throws Exception { " + statements
                + " }\npublic static void main(String[] args) {}\n}\n";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "import a.*; | new Things(); return Things.LOG;",
                "import static a.Things.*; | return twice(2) + \" \" + java.util.Arrays.toString(Op.values()) + Op.PLUS.of(1) + text();",
                "import static a.Things.Op.*; | switch (PLUS) { case PLUS: return UNUSED; default: return 0; }",
                "import a.Things.*; | Named named = new Derived(); Named lambda = () -> \"两\"; return named.greet() + lambda.greet();",
                "import a.Things.Key; import java.util.*; | return new TreeSet<>(List.of(1, 2).stream().map(Key::new).toList());",
                "import a.Things; | try (var key = new Things.Key(1)) { for (String s : key) Things.LOG.append(s); } return Things.LOG;",
                "import a.Pair; | return new Pair(1) + \" \" + new b.Pair(\"y\") + new b.Pair(\"yy\").size();",
                "import b.Math; import b.List; | return Math.abs(1) + \" \" + new List() + a.Things.text() + new a.Things.Key(1).iterator().next();",
                "import static java.lang.Math.*; | class Pair {} int Things = max(1, 2); return new a.Pair(a.Things.twice(Things));",
                "import a.Things; | Things.Shape none = null; return Things.class.getMethod(\"twice\", int.class).invoke(none, 4);",
                "import cp.primes.*; import cp.math.*; import cp.gen.*; | return PrimeCount.upTo(10000000000L) + \" \" + Factorization.primePowers(999999866000004473L) + SegmentedSieve.count(0, 400000000) + Lucy.sum(9999) + MeisselLehmer.upTo(99999) + FenwickPrimeCount.upTo(99999) + TotientSum.upTo(9999, 97) + PrimeGaps.countPairs(0, 999, 2) + Goldbach.pair(98)[0] + Fermat.isCarmichael(561) + PrimeFilters.byPrimorialGcd(53) + IntervalSieve.sieve(9, 11)[2] + Rnd.ofSeed(1).prime(9, 99);",
            })
    void behavesAsTheUnbundledProgram(String imports, String statements) throws Exception {
        String source = program(imports, statements);
        String expected = Bundles.resultUnbundled(files, source);
        Bundle bundle = bundle(source, MODERN);
        Bundle compact =
                bundle(source, new BundleTarget("test", 17, bundle.text().length() - 1L, "Main"));
        for (Bundle each : List.of(bundle, compact)) {
            assertThat(Bundles.resultOf(each, files)).isEqualTo(expected);
        }
        assertThat(bundle.text())
                .contains("public class Main")
                .isASCII()
                .isEqualTo(bundle(source, MODERN).text());
    }

    @Test
    void dropsWhatCannotBeReached() throws CompileException {
        String text = bundle(
                        program("import a.*; import java.io.*;", "return Things.twice(1);"),
                        new BundleTarget("test", 8, 0, "Main"))
                .text();
        assertThat(text).startsWith("class Task").doesNotContain("neverCalled", "Derived", "import", "Pair");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Runnable r = () -> {}; return r;",
                "return Math.floorMod(1, 2);",
                "return new java.util.ArrayList<>();",
                "return \"\".isEmpty();",
                "return new java.util.ArrayDeque<String>();",
                "return 1_000;"
            })
    void refusesWhatJava5Lacks(String statements) {
        assertThatThrownBy(() -> bundle(program("", statements), new BundleTarget("poj", 5, 0, "Main")))
                .hasMessageContaining("My Task.java:3")
                .hasMessageContaining("Java 5");
    }

    @Test
    void refusesWhatIsTooLargeOrHasNoMain() {

        assertThatThrownBy(() -> bundle(program("", "return 1;"), new BundleTarget("tiny", 17, 50, "Main")))
                .hasMessageContaining("the limit is 50");
        assertThatThrownBy(() -> bundle("class A {}", MODERN)).hasMessageContaining("main");
    }

    @Test
    void isIndentedInOneStyle() throws CompileException {
        String source = "class Task {\n  public static void main(String[] args) {\n    a.Things.twice(1);\n  }\n}\n";
        assertThat(bundle(source, MODERN).text()).contains("\n\t\tThings.twice").doesNotContain("\n  ");
        String alone = source.replace("a.Things.twice(1)", "int x").replace("class Task", "public class Main");
        assertThat(bundle(alone, MODERN).text()).isEqualTo(alone);
    }

    @Test
    void aSnippetGetsTheImportsThatItTakesForGranted() throws Exception {
        files.write(
                "lib/Snippet.java",
                "class Snippet { static Map.Entry<String, BigInteger> of() { return Map.entry(\"a\", BigInteger.TEN); } }");
        assertThat(Bundles.resultOf(bundle(program("", "return Snippet.of();"), MODERN), files))
                .isEqualTo("a=10");
        assertThatThrownBy(() -> bundle(program("", "return BigInteger.TEN;"), MODERN))
                .hasMessageContaining("cannot find symbol");
    }

    @Test
    void findsEveryClassOfALibraryFile() throws Exception {
        files.write(
                "lib/ModInt/Mint.java",
                "/* class Gone */ class Factory { String s = \"class No\"; Object of() { return new Helper(); } }\n"
                        + "record Helper() {} enum Third { X }");
        files.write("lib/Copy/Copies.java", "class Third { static int X = 1; }");
        files.write("lib/Z/Third.java", "class Unrelated {} class Fourth { static int X = 4; }");
        assertThat(Bundles.resultOf(
                        bundle(program("", "return new Factory().of() + \" \" + Fourth.X;"), MODERN), files))
                .isEqualTo("Helper[] 4");
    }

    @Test
    void theWholeLibraryPastesIntoAJava5File() throws CompileException {
        Templates templates = new Templates(Library.of(List.of(), Optional.empty()), 5);
        String pasted = templates.source(templates.named(List.of()).stream()
                .filter(entry -> !entry.file().location().startsWith("cp/gen"))
                .toList());
        assertThat(bundle(program("", "return null;") + pasted, new BundleTarget("poj", 5, 0, "Main"))
                        .classes())
                .containsKeys("Min25", "FastReader", "Ecm");
    }
}
