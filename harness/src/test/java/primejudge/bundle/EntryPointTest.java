package primejudge.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.bundle.javac.BundleTarget;
import primejudge.bundle.source.CompileException;
import primejudge.testing.Cli;

class EntryPointTest {
    private Cli files;

    @BeforeEach
    void makeLibrary(@TempDir Path folder) {
        files = new Cli(folder);
        files.write(
                "lib/a/Host.java",
                "package a; public class Host { static class Main { static int id() { return 1; } } public int one() { return Main.id(); } }");
        files.write("lib/Frame.java", "class Frame { " + withMain("inherited") + " }");
    }

    private static String withMain(String name) {
        return "public static void main(String[] args) { args[0] = \"" + name + "\"; }";
    }

    private Bundle bundle(String source, BundleTarget target) throws CompileException {
        return Bundles.bundle(
                files,
                "Solution.java",
                source.replace("RIGHT", withMain("right")).replace("WRONG", withMain("wrong")),
                target);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "class Gen { WRONG } class Solution { RIGHT } | right",
                "class Main { WRONG } class Solution { RIGHT } | right",
                "class Gen { WRONG } class Main { RIGHT } | right",
                "class Solution { WRONG } public class Main { RIGHT } | right",
                "class A { static class Solution { WRONG } RIGHT } | right",
                "class Derived extends A {} class A { RIGHT } | right",
                "public class Solution { private static class A { private static class B { RIGHT } } } | right",
                "public class Main extends a.Host { static int id() { return 0; } int n = Main.id() + one(); RIGHT } | right",
                "class Gen { WRONG } class Solution extends Frame {} | inherited"
            })
    void startsWhatJavaWould(String source, String expected) throws Exception {
        bundle(source, Bundles.MODERN)
                .classes()
                .forEach((name, bytes) -> files.write("classes/" + name + ".class", bytes));
        String[] arguments = {""};
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {files.folder.resolve("classes").toUri().toURL()}, null)) {
            loader.loadClass("Main").getMethod("main", String[].class).invoke(null, (Object) arguments);
        }
        assertThat(arguments).containsExactly(expected);
    }

    @Test
    void namesTheCandidatesWhereItIsAmbiguous() {
        assertThatThrownBy(() -> bundle("class Gen { WRONG } class Brute { WRONG }", Bundles.MODERN))
                .hasMessageContaining("Gen and Brute");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "switch ((Object) a) { case String s -> {} default -> {} }",
                "record P(int x) {} if ((Object) a instanceof P(int x)) {}",
                "java.util.List.of(1).getFirst();",
                "new java.util.ArrayList<String>().reversed();",
                "Math.clamp(1, 2, 3);",
                "Math.ceilDiv(1, 2);"
            })
    void blamesAnOlderJdkOnlyWhereItIsAtFault(String statement) {
        Assumptions.assumeTrue(Runtime.version().feature() == 17, "needs a JDK that lacks these");
        UnaryOperator<String> source =
                body -> "class Solution { public static void main(String[] a) {\n" + body + "\n} }";
        BundleTarget codeforces = new BundleTarget("codeforces", 21, 0, "Main");
        assertThatThrownBy(() -> bundle(source.apply(statement), codeforces))
                .hasMessageContaining("the JDK here is 17, older than the Java 21 of codeforces");
        assertThatThrownBy(() -> bundle(source.apply(statement), new BundleTarget("luogu", 8, 0, "Main")))
                .hasMessageContaining("not available in Java 8");
        assertThatThrownBy(() -> bundle(source.apply("a.getFirst(); int x = 1"), codeforces))
                .hasMessageNotContaining("JDK");
    }
}
