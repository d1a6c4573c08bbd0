package primejudge.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

/** The languages beyond Java, C, C++ and CPython, each with its real toolchain where that is installed. */
class LanguagesIT {
    /** The name, the tool, the extension, and programs that print 3, crash on line 2 and ask for too much memory. */
    static Stream<Arguments> languages() {
        return Stream.of(
                Arguments.of(
                        "rust",
                        "rustc",
                        "rs",
                        "fn main() { println!(\"3\"); }",
                        "fn main() { let v = vec![1];\nprintln!(\"{}\", v[v[0]]); }",
                        "fn main() { let v = vec![1u8; 1 << 50]; println!(\"{}\", v[std::env::args().count()]); }"),
                Arguments.of(
                        "go",
                        "go",
                        "go",
                        "package main; import \"fmt\"; func main() { fmt.Println(3) }",
                        "package main; func main() { var a []int\nprintln(a[1]) }",
                        "package main; func main() { a := make([]byte, 1 << 29); for i := range a { a[i] = 1 }; println(a[5]) }"),
                Arguments.of(
                        "kotlin",
                        "kotlinc",
                        "kt",
                        "fun main() = println(3)",
                        "fun main() {\nerror(\"no\") }",
                        "fun main() = println(LongArray(100_000_000).size)"),
                Arguments.of(
                        "javascript",
                        "node",
                        "js",
                        "console.log(3)",
                        "let a = null;\na.x",
                        "let a = []; while (a.length < 2e7) a.push([a.length, {}]);"),
                Arguments.of(
                        "pypy",
                        "pypy3",
                        "py",
                        "import platform; print(3 if platform.python_implementation() == 'PyPy' else 0)",
                        "a = []\na[0]",
                        "a = [0] * 10 ** 12"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("languages")
    void startsAcceptsAndNamesFailures(
            String name,
            String tool,
            String extension,
            String right,
            String crash,
            String hungry,
            @TempDir Path folder) {
        if (name.matches("kotlin|pypy")) {
            Cli.wants(tool);
        } else {
            Cli.needs(tool);
        }
        Cli cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
        cli.run("new", "A", "--language", name).exits(0);
        cli.feed("1 2\n---\n3\n", "add", "A").exits(0);
        String source = "problems/A/Main." + extension;
        assertThat(cli.read(source)).isNotBlank();
        String[] test = {"test", "A", "--time-limit", "30"};
        cli.run(test).exits(1).says("WA A");
        cli.write(source, right);
        cli.run(test).exits(0);
        cli.write(source, crash);
        cli.run(test).exits(1).says("RE A", source + ":2");
        cli.write(source, hungry);
        cli.run(test).exits(1).says("MLE A");
    }

    @Test
    void aWorkspacesOwnLanguageInheritsNothingFromOneThatWasBuiltInLater(@TempDir Path folder) {
        Cli.needsUnix();
        Cli cli = Programs.withCase(folder);
        cli.write(
                "primejudge.json",
                "{\"languages\": {\"go\": {\"extensions\": [\"go\"], \"run\": [\"sh\", \"{source}\"]}}}");
        Programs.judge(cli, "a.go", "echo 3").exits(0);
    }
}
