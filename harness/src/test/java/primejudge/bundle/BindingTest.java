package primejudge.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import primejudge.bundle.javac.BundleTarget;
import primejudge.support.files.Folders;
import primejudge.testing.Cli;

/** A bundle has no packages, so lib.Base's hidden members become visible. It must behave like the separate files. */
class BindingTest {
    private static String task(String members, String statements) {
        return "import lib.Base;\npublic class Task { " + members
                + "\npublic static Object result() throws Exception { " + statements
                + " }\npublic static void main(String[] args) {} }\nclass Edge { static int id() { return 20; } }\n";
    }

    /** A name, the members of Base, those of Task, and the body of its result(). */
    static Stream<Arguments> captures() {
        return Stream.of(
                Arguments.of(
                        "a field and a local",
                        "int hi = 1; protected int get() { return 0; } public int run() { return hi + get(); }",
                        "",
                        "int hi = 40; return new Base() { protected int get() { return hi; } }.run();"),
                Arguments.of(
                        "fields in one declaration",
                        "int lo = 1, hi[] = {lo}, n; public int run() { return lo + hi[0] + this.n; }",
                        "static int n = 7, hi = 8;",
                        "return new Base() { public int run() { return n * hi + super.run(); } }.run();"),
                Arguments.of(
                        "a field of another type",
                        "int name = 1; public int run() { return name; }",
                        "",
                        "String name = \"abc\"; return new Base() { public int run() { return name.length() + super.run(); } }.run();"),
                Arguments.of(
                        "an outer method",
                        "int cost(int x) { return 1; } public int run() { java.util.function.IntUnaryOperator f = this::cost; return f.applyAsInt(0); }",
                        "static int cost(int x) { return 100 * x; }",
                        "return new Base() { public int run() { return cost(5) + super.run(); } }.run();"),
                Arguments.of(
                        "an outer method of other arity",
                        "int cost() { return 1; } public int run() { return cost(); }",
                        "static int cost(int x) { return 100 * x; }",
                        "return new Base() { public int run() { return cost(5) + super.run(); } }.run();"),
                Arguments.of(
                        "varargs",
                        "static long sum(int... a) { return a[0] + a[1]; } public static long sum(long... a) { return a[0] + a[1]; } public static long three() { return sum(1, 2); }",
                        "",
                        "return Base.three() + Base.sum(2000000000, 2000000000);"),
                Arguments.of(
                        "a protected overload",
                        "protected static String f(int x) { return \"int\"; } public static String f(long x) { return \"long\" + f(1); }",
                        "",
                        "return Base.f(2);"),
                Arguments.of(
                        "an ambiguous overload",
                        "static String f(Integer x) { return \"i\"; } public static String f(String x) { return \"s\" + f(1); }",
                        "",
                        "return Base.f(null);"),
                Arguments.of(
                        "a method reference",
                        "static String f(Integer x) { return \"i\"; } public static String f(Object x) { return \"o\" + f(Integer.valueOf(1)); }",
                        "",
                        "java.util.function.Function<Integer, String> f = Base::f; return f.apply(1);"),
                Arguments.of(
                        "an override",
                        "int step() { return 1; } public static class Mid extends Base { @Override int step() { return 2; } } public int run() { return step(); }",
                        "",
                        "return new Base.Mid() { int step() { return 9; } }.run();"),
                Arguments.of(
                        "an override with another type",
                        "int step() { return 1; } public int run() { return step(); }",
                        "static class Mine extends Base { private String step() { return \"s\"; } }",
                        "return new Mine().step() + new Mine().run();"),
                Arguments.of(
                        "a true override",
                        "int step() { return 1; } public static class Mid extends Base { public int step() { return 2; } } public int run() { return step(); }",
                        "",
                        "return new Base.Mid() { public int step() { return 9; } }.run();"),
                Arguments.of(
                        "a constructor",
                        "public String how; Base(int x) { how = \"int\"; } public Base(long x) { this((int) x); how += \"long\"; } public static Base inner() { return new Base(1) {}; }",
                        "",
                        "return new Base(1).how + new Base(2) {}.how + Base.inner().how + java.util.stream.IntStream.of(1).mapToObj(Base::new).findAny().get().how;"),
                Arguments.of(
                        "a constructor without parameters",
                        "public String how = \"none\"; Base() {} public Base(int... x) { this(); how = \"many\"; }",
                        "static class Mine extends Base {}",
                        "return new Base().how + new Mine().how;"),
                Arguments.of(
                        "a nested class and a top-level one",
                        "static class Edge { static int id() { return 1; } } public int run() { return Edge.id(); }",
                        "",
                        "return new Base() { public int run() { return Edge.id() + super.run(); } }.run();"),
                Arguments.of(
                        "a nested record and the JDK",
                        "record Math(int x) { static int abs(int x) { return 0; } } public String run() { return new Math(Math.abs(1)).toString(); }",
                        "",
                        "return new Base() { public String run() { return Math.abs(-3) + super.run(); } }.run();"),
                Arguments.of(
                        "two nested records",
                        "record Node(int x) {} public String run() { return new Node(1).toString(); }",
                        "record Node(String s) {}",
                        "return new Base() { public String run() { return new Node(\"a\") + super.run(); } }.run();"),
                Arguments.of(
                        "a nested class and a local one",
                        "static class Node { Node() {} int v = 1; } public int run() { Node[] Node = {new Node()}; return Node[0].v; }",
                        "",
                        "class Node { int v = 30; } return new Base() { public int run() { return new Node().v + super.run(); } }.run();"),
                Arguments.of(
                        "a field that obscures a class",
                        "String Integer = \"s\"; public String run() { return Integer; }",
                        "",
                        "return new Base() { public String run() { return Integer.valueOf(5) + super.run(); } }.run();"),
                Arguments.of(
                        "a field that obscures a package",
                        "int java = 1; public int run() { return java; }",
                        "",
                        "return new Base() { public int run() { return java.util.List.of(1, 2).size() + super.run(); } }.run();"),
                Arguments.of(
                        "a field that reflection names",
                        "int hi = 1; public Object run() throws Exception { return Base.class.getDeclaredField(\"hi\").get(this); }",
                        "",
                        "int hi = 40; return new Base() { public Object run() throws Exception { return hi + \" \" + super.run(); } }.run();"),
                Arguments.of(
                        "serialization",
                        "public int v = 1; public Base() { v = 2; } public Base(int v) { this.v = v; } public static class Kept extends Base implements java.io.Serializable { int unread; public Kept() { super(3); } }",
                        "",
                        "var bytes = new java.io.ByteArrayOutputStream(); new java.io.ObjectOutputStream(bytes).writeObject(new Base.Kept()); return ((Base) new java.io.ObjectInputStream(new java.io.ByteArrayInputStream(bytes.toByteArray())).readObject()).v;"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("captures")
    void everyNameKeepsItsMeaning(String name, String base, String members, String statements, @TempDir Path folder)
            throws Exception {
        Cli files = new Cli(folder);
        files.write("lib/lib/Base.java", "package lib; public class Base { " + base + " }");
        String source = task(members, statements);
        assertThat(Bundles.resultOf(Bundles.bundle(files, "Task.java", source, Bundles.MODERN), files))
                .as(name)
                .isEqualTo(Bundles.resultUnbundled(files, source));
    }

    @Test
    void refusesWithTheLineWhereNothingCanBeRenamed(@TempDir Path folder) {
        Cli files = new Cli(folder);
        files.write(
                "lib/lib/Base.java",
                "package lib; public class Base { int hi; public Object run() throws Exception { return getClass().getDeclaredField(\"hi\"); } }");
        String source = task(
                "static int hi;",
                "return new Base() { public Object run() throws Exception { return hi + \"\" + super.run(); } }.run();");
        assertThatThrownBy(() -> Bundles.bundle(files, "Task.java", source, Bundles.MODERN))
                .hasMessageContaining("Task.java:3")
                .hasMessageContaining("lib.Base.hi");
    }

    @Property(seed = "7", tries = 12)
    void textBlocksKeepTheirText(@ForAll("blocks") List<String> blocks) throws Exception {
        Cli files = new Cli(Files.createTempDirectory("blocks"));
        try {
            String list = "java.util.List.of(" + String.join(", ", blocks) + ")";
            files.write(
                    "lib/lib/Base.java",
                    "package lib;\npublic class Base {\n    static String unused = " + blocks.get(0)
                            + "; // gone\n    /** One.\n     * <p>Two. */\n    public static Object text() {\n        return "
                            + list + ";\n    }\n}\n");
            String source = task("", "return Base.text() + \"\" + " + list + ";");
            Bundle whole = Bundles.bundle(files, "Task.java", source, Bundles.MODERN);
            Bundle compact = Bundles.bundle(
                    files,
                    "Task.java",
                    source,
                    new BundleTarget("test", 17, whole.text().length() - 1L, "Main"));
            assertThat(List.of(Bundles.resultOf(whole, files), Bundles.resultOf(compact, files)))
                    .containsOnly(Bundles.resultUnbundled(files, source));
        } finally {
            Folders.delete(files.folder);
        }
    }

    @Provide
    Arbitrary<List<String>> blocks() {
        Arbitrary<String> piece = Arbitraries.of(
                "\n",
                "\n",
                "\n    ",
                "\n        ",
                " ",
                "    ",
                "\t",
                "\f",
                "a",
                "{",
                "}",
                "é",
                "两",
                "😀",
                "\u3000",
                "\u2028",
                "\u00A0",
                "\\\\",
                "\\\n",
                "\\s",
                "\\\"\"\" ",
                "\" ",
                "'",
                "//",
                "/*",
                "*/",
                "/** <p>",
                "import x;",
                "\\u0041",
                "\\u0022 ",
                "\\u005c\\u005c ",
                "\\u000a",
                "u0041");
        Arbitrary<String> quotes = Arbitraries.frequency(Tuple.of(9, "\"\"\""), Tuple.of(1, "\"\\u0022\""));
        return Combinators.combine(quotes, piece.list().ofMaxSize(14), quotes)
                .as((opening, pieces, closing) -> opening + "\n" + String.join("", pieces) + closing)
                .list()
                .ofSize(30);
    }
}
