package primejudge.compile;

import static primejudge.testing.Programs.SUM;
import static primejudge.testing.Programs.c;
import static primejudge.testing.Programs.java;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.system.Host;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

/** Each judge's own rules. */
class JudgesIT {
    private static final String DEEP = java("depth(300_000);" + SUM);

    private Cli cli;

    @BeforeEach
    void makeCase(@TempDir Path folder) {
        cli = Programs.withCase(folder);
    }

    private Cli.Result judgeFor(String judge, String file, String source) {
        return Programs.judge(cli, file, source, "--for", judge, "--time-limit", "30");
    }

    @Test
    void aTableOfLongRowsFitsWhereItsSizeDoes() {
        judgeFor("default", "Sum.java", java("long[][] table = new long[300][70_000];" + SUM))
                .exits(0);
    }

    @Test
    void javasHeapStackAndProperty() {
        judgeFor("codeforces", "Sum.java", java("int[] a = new int[50_000_000];" + SUM))
                .exits(0);
        judgeFor("atcoder", "Sum.java", java("depth(2_000_000);" + SUM)).exits(0);
        judgeFor("luogu", "Sum.java", DEEP).exits(1).says("RE ", "The stack is 1 MB on luogu", "runOnLargeStack");
        String online = java("if (System.getProperty(\"ONLINE_JUDGE\") != null) " + SUM);
        judgeFor("default", "Sum.java", online).exits(0);
        judgeFor("atcoder", "Sum.java", online).exits(0);
        judgeFor("kattis", "Sum.java", online).exits(1);
    }

    @Test
    void aSolutionCanChooseALargeStack() {
        String source = """
                public class Deep extends cp.io.Solution {
                    static int depth(int n) { return n == 0 ? 3 : depth(n - 1); }
                    protected void solve(cp.io.FastReader in, cp.io.FastWriter out) { out.println(depth(300000)); /* more */ }
                    public static void main(String[] args) { new Deep().runOnLargeStack(); }
                }""";
        judgeFor("luogu", "Deep.java", source).exits(0);
        judgeFor("poj", "Deep.java", source.replace("/* more */", "throw new IllegalStateException();"))
                .exits(1)
                .says("RE ", "in thread \"main\"");
    }

    @Test
    void aNativeStackOverflowIsNamed() {
        Assumptions.assumeFalse(Cli.UNDER_WINE, "Wine does not report it");
        Cli.needs("gcc");
        String endless = "int f(int n) { volatile char a[999]; a[0] = n; return f(n + 1) + a[0]; }\n" + c("f(0);");
        Programs.judge(cli, "a.c", endless, "--memory-limit", "64m").exits(1).says("RE ", "the stack is 60 MB");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#pragma GCC optimize(\"O3\") | CE",
                "_Pragma(\"GCC optimize(3)\") | CE",
                "__attribute__((noinline, optimize(\"O3\"))) void f() {} | CE",
                "[[gnu::optimize(3)]] void f() {} | CE",
                "/* #pragma GCC optimize(3) */ const char *s = \"#pragma GCC optimize\"; | AC",
                "__attribute__((noinline)) void optimize(int) {} | AC",
                "#ifndef ONLINE_JUDGE\\n#pragma GCC optimize(3)\\n#endif | AC"
            })
    void luoguRefusesToBeToldToOptimize(String line, String verdict) {
        Cli.needs("g++");
        judgeFor("luogu", "a.cpp", "\n" + line.replace("\\n", "\n") + "\n" + c("puts(\"3\");"))
                .says(verdict.equals("CE") ? "a.cpp:2: error: luogu" : "AC a:");
    }

    @Test
    void theVersionIsChosenAndNamed() {
        Cli.needs("g++");
        cli.write("primejudge.json", "{}");
        cli.run("new", "A", "--language", "cpp", "--for", "luogu").exits(0);
        cli.run("add", "A", "--input", "cases/1.in", "--answer", "cases/1.out").exits(0);
        cli.write("problems/A/Main.cpp", "#include <numeric>\n" + c("printf(\"%d\\n\", std::gcd(3, 6));"));
        cli.run("test", "A").exits(1).says("CE ", "This was C++14", "--for luogu:c++");
        cli.run("submit", "A", "--for", "luogu:c++17").exits(0).says("Language: C++17");
        cli.write("primejudge.json", "{\"judges\": {\"luogu\": {\"use\": [\"c++20\"]}}}");
        cli.run("submit", "A").exits(0).says("Language: C++20");
        cli.run("test", "A", "--for", "luogu:c++26").exits(2).says("no version", "c++23");
        judgeFor("luogu", "Sum.java", java("var x = 1;" + SUM)).exits(1).says("Java 8", "--for luogu:java21");
        judgeFor("luogu:java21", "Sum.java", java("var x = 1;" + SUM)).exits(0);
    }

    @Test
    void anOlderCompilerStandsInAloud() {
        Cli.needs("g++");
        cli.writeScript(
                "bin/g++",
                "case $1 in *23 | *2b) echo \"g++: error: unrecognized command-line option '$1'\" >&2; exit 1 ;; esac\n"
                        + "exec '" + Host.which("g++").orElseThrow() + "' \"$@\"");
        cli.usePath("bin");
        judgeFor("kattis", "a.cpp", c("puts(\"3\");")).exits(0).says("does not know C++23, so C++20");
    }

    @Test
    void checkingAndVariables() {
        Cli.needs("gcc");
        judgeFor("uva", "a.c", c("printf(\"3\");")).exits(1).says("no line end");
        judgeFor(
                        "luogu",
                        "a.c",
                        c("if (getenv(\"ONLINE_JUDGE\")) printf(\"3\");").replace("alarm(60);", ""))
                .exits(0);
        cli.write("cases/1.out", "YES\n");
        judgeFor("kattis", "a.c", c("\n#ifndef ONLINE_JUDGE\nputs(\"yes\");\n#endif"))
                .exits(0);
    }

    @Test
    void doctorShowsTheCommandsAndWhatIsUnconfirmed() {
        Cli.needs("g++");
        cli.run("doctor", "codeforces:c++17")
                .exits(0)
                .says(
                        "-XX:NewRatio=5",
                        "-Xss65536k",
                        "-std=c++17 -O2",
                        "-DONLINE_JUDGE",
                        "unconfirmed  the source limit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import java.util.*;\nrecord P(int x) {}\nint base = 1;\nvoid main() { IO.println(base + List.of(new P(2)).getFirst().x()); }",
                "void main(String[] args) { IO.println(cp.primes.Primality.nextPrime(2) + new ArrayList<String>().size()); } // end",
                "public class Main { void main() { IO.println(3); } }",
                "class Gen { void main() {} } class Main { static void main() { IO.println(3); } }"
            })
    void newFormsOfMainOnJdk25(String source) {
        Optional<Path> jdk = Folders.list(
                        Path.of(System.getProperty("java.home")).getParent())
                .stream()
                .filter(home -> Files.exists(home.resolve("release"))
                        && TextFiles.read(home.resolve("release")).contains("JAVA_VERSION=\"25"))
                .findFirst();
        if (Runtime.version().feature() < 25) {
            judgeFor("default", "Main.java", source).exits(1).says("needs Java 25");
        }
        Assumptions.assumeTrue(jdk.isPresent(), "no JDK 25 beside this one");
        cli.useJar(jdk.get().resolve("bin").resolve(Host.java().getFileName()));
        judgeFor("default", "Main.java", source).exits(0);
    }
}
