package primejudge.run;

import static org.assertj.core.api.Assertions.assertThat;
import static primejudge.testing.Programs.SUM;
import static primejudge.testing.Programs.c;
import static primejudge.testing.Programs.java;
import static primejudge.testing.Programs.judge;
import static primejudge.testing.Programs.judgeFile;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.support.system.Host;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

/** Seeing what went wrong. */
class DebuggingIT {
    private Cli cli;

    @BeforeEach
    void makeCase(@TempDir Path folder) {
        Cli.needs("g++");
        cli = Programs.withCase(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int x = 2147483647; x += argc; | signed integer overflow",
                "int *p = new int[2]; p[argc + 1] = 1; | heap-buffer-overflow",
                "std::vector<int> v(2); v.reserve(9); v[5] = 1; | out-of-bounds index 5",
                "*(volatile int *) 8 = 1; | SEGV"
            })
    void aFindingFailsTheCaseAtTheUsersLine(String statement, String check) {
        Assumptions.assumeTrue(Host.LINUX, "needs GCC with its sanitizers");
        String source = "#include <vector>\n" + c("puts(\"3\"); " + statement);
        judge(cli, "a.cpp", source, "--debug", "--json", "r.json")
                .exits(1)
                .says("RE a:", "relaxed to 10 s")
                .fitsTheScreen();
        assertThat(cli.read("r.json")).containsPattern(check + ".* at a.cpp:7");
    }

    @Test
    void standardErrorOfAnAcceptedCase() {
        String source =
                c("\n#ifdef LOCAL\nfputs(\"at home\", stderr);\n#endif\nfputs(\" noise\", stderr); puts(\"3\");");
        assertThat(judge(cli, "a.c", source)
                        .exits(0)
                        .says("wrote to standard error")
                        .all())
                .doesNotContain("noise");
        judgeFile(cli, "a.c", "--debug").exits(0).says("at home noise");
        judge(cli, "Sum.java", java("assert false;" + SUM)).exits(0);
        judgeFile(cli, "Sum.java", "--debug").exits(1).says("AssertionError at Sum.java:4");
    }

    @Test
    void aFailingRunShowsTheCompilersWarnings() {
        assertThat(judge(cli, "a.cpp", c("int idle; puts(\"3\");")).exits(0).all())
                .doesNotContain("warning");
        judge(cli, "a.cpp", c("int idle; puts(\"4\");")).exits(1).says("a.cpp:6", "unused variable");
        judgeFile(cli, "a.cpp").exits(1).says("unused variable");
        judge(cli, "Sum.java", java("if (in.nextInt() > 9); System.out.println(4);"))
                .exits(1)
                .says("Sum.java:4: warning");
    }

    @Test
    void aLongErrorShowsItsFirstCause() {
        Cli.Result run =
                judge(cli, "a.cpp", "#include <algorithm>\nstruct P {} p[2];\nint main() { std::sort(p, p + 2); }\n");
        assertThat(run.exits(1)
                        .says("a.cpp:3", "operator<")
                        .fitsTheScreen()
                        .out()
                        .lines())
                .hasSizeLessThan(14);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "YES | Yes | --checker kattis",
                "0.33333333 | 0.3333 | --checker float:1e-4",
                "1000000007 | 1000000008 | ",
                "0.5 | 0.7 | ",
                "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 | 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 61 17 | line 1, word 16:"
            })
    void aWrongAnswerSaysHowNearItIs(String answer, String output, String hint) {
        cli.write("cases/1.out", answer);
        cli.write("cases/1.in", output);
        String said = judge(cli, "a.c", c("for (int x; (x = getchar()) >= 0; ) putchar(x);"))
                .exits(1)
                .fitsTheScreen()
                .out();
        assertThat(hint == null ? !said.contains("--checker") : said.contains(hint))
                .as(said)
                .isTrue();
    }

    @Test
    void aDialogueInWhichBothWaitSuggestsFlushing() {
        Cli.needsCpuTime();
        cli.write("asker.c", c("getchar();"));
        judge(cli, "a.c", c("puts(\"?\"); getchar();"), "--interactor", "asker.c", "--time-limit", "200ms")
                .exits(1)
                .says("TLE ", "Flush");
    }

    @Test
    void oneCaseUnderGdb() {
        cli.write("a.c", c("int a; scanf(\"%d\", &a);\nprintf(\"%d\\n\", a + 40);"));
        cli.run("run", "a.c", "--case", "1").exits(0).says("41");
        Cli.needs("gdb");
        cli.feed("break a.c:7\ncontinue\nprint a\ncontinue\n", "run", "a.c", "--case", "1", "--debugger")
                .says("$1 = 1", "41");
    }

    @Test
    void oneCaseUnderAJavaDebuggerStopsAtTheUsersOwnLine() throws Exception {
        Cli.needs(Host.java().resolveSibling("jdb").toString());
        cli.write(
                "Sum.java",
                "package p;\n"
                        + java("int a = in.nextInt();\nSystem.out.println(cp.math.Gcd.class == null ? 0 : a + 40);"));
        try (Cli.Running run = cli.start("run", "Sum.java", "--case", "1", "--debugger", "--port", "0")) {
            Cli.await(() -> run.soFar().matches("(?s).*address: \\d+\n.*"));
            Cli jdb = cli.running(Host.java().resolveSibling("jdb").toString());
            try (Cli.Running debugger = jdb.start(
                    "-connect",
                    "com.sun.jdi.SocketAttach:hostname=127.0.0.1,port="
                            + run.soFar().replaceAll("(?s).*address: (\\d+).*", "$1"))) {
                for (String[] step : new String[][] {
                    {"VM Started", "stop at p.Sum:6\ncont"}, {"Breakpoint hit", "print a"}, {"a = 1", "cont"}
                }) {
                    Cli.await(() -> debugger.soFar().contains(step[0]));
                    debugger.process.getOutputStream().write((step[1] + "\n").getBytes(StandardCharsets.UTF_8));
                    debugger.process.getOutputStream().flush();
                }
                run.finish().exits(0).says("41");
            }
        }
    }
}
