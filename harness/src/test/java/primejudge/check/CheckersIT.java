package primejudge.check;

import static org.assertj.core.api.Assertions.assertThat;
import static primejudge.testing.Programs.c;
import static primejudge.testing.Programs.judge;
import static primejudge.testing.Programs.judgeFile;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.support.system.Host;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

class CheckersIT {
    private static final String ECHO =
            c("static char b[1 << 16]; for (size_t n; (n = fread(b, 1, sizeof b, stdin)); ) fwrite(b, 1, n, stdout);");
    private static final String ASKER =
            "int a, b, reply; fscanf(fopen(argv[1], \"r\"), \"%d %d\", &a, &b); printf(\"%d\\n\", a); fflush(stdout); int right = scanf(\"%d\", &reply) == 1 && reply == 2 * a;";

    private Cli cli;

    @BeforeEach
    void makeCase(@TempDir Path folder) {
        Cli.needs("gcc");
        cli = Programs.withCase(folder);
    }

    @Test
    void theFlagChoosesAKind() {
        cli.write("cases/1.out", "1\n2.0\n");
        judge(cli, "echo.c", ECHO).exits(1).says("WA echo:");
        judgeFile(cli, "echo.c", "--checker", "float:1e-6").exits(0);
    }

    @Test
    void anOutputOfTwiceTheHeapIsCompared() {
        String text = "123456789\n".repeat(5_000_000);
        cli.write("cases/1.out", text);
        cli.useJar(Host.java());
        cli.environment.put("JDK_JAVA_OPTIONS", "-Xmx24m");
        judge(
                        cli,
                        "a.c",
                        c("for (int i = 1; i < 5000000; i++) puts(\"123456789\"); puts(\"0\");"),
                        "--time-limit",
                        "30")
                .exits(1)
                .says("WA ", "line 5000000");
    }

    @Test
    void checkerProgramsOfBothConventions() {
        String three = c("puts(\"3\");");
        String four = c("puts(\"4\");");
        cli.write(
                "testlib.c",
                c(
                        "int x; fscanf(fopen(argv[2], \"r\"), \"%d\", &x); if (x != 3) { fputs(\"not three\", stderr); return 1; }"));
        cli.write(
                "kattis.c",
                c(
                        "int x; scanf(\"%d\", &x); if (x == 3) return 42; chdir(argv[3]); fputs(\"not three\", fopen(\"judgemessage.txt\", \"w\")); return 43;"));
        for (String checker : List.of("testlib.c", "kattis.c")) {
            judge(cli, "a.c", three, "--checker", checker).exits(0);
            judge(cli, "b.c", four, "--checker", checker).exits(1).says("WA ", "not three");
        }
        judge(cli, "a.c", three, "--checker", "testlib.c", "--convention", "kattis")
                .exits(2)
                .says("JE ");
        cli.write("Crash.java", Programs.java("throw new Exception();"));
        judge(cli, "a.c", three, "--checker", "Crash.java").exits(2).says("JE ", "Crash.java");
        cli.write("hang.c", c("for (;;) {}"));
        judge(cli, "a.c", three, "--checker", "hang.c", "--checker-time-limit", "200ms")
                .exits(2)
                .says("JE ");
    }

    @ParameterizedTest
    @CsvSource({"exact, return !right;", "portable, return right ? 42 : 43;"})
    void interactiveProblems(String runner, String ending) {
        cli.useRunner(runner);
        cli.write("asker.c", c(ASKER + ending));
        String[] flags = {"--interactor", "asker.c", "--time-limit", "400ms"};
        String reply = "int a; scanf(\"%d\", &a); printf(\"%d\\n\", a * FACTOR);";
        judge(cli, "a.c", c(reply.replace("FACTOR", "2")), flags).exits(0);
        judge(
                        cli,
                        "a.c",
                        c(reply.replace("FACTOR", "5") + "fflush(stdout); sleep(50);"),
                        "--interactor",
                        "asker.c",
                        "--time-limit",
                        "20")
                .exits(1)
                .says("WA ", "interactor: 1", "solution:   5");
        judge(cli, "a.c", c("abort();"), flags).exits(1).says("RE ", Programs.ABORT);
        Cli.needsCpuTime();
        judge(cli, "a.c", c(reply.replace("FACTOR", "2") + "scanf(\"%d\", &a);"), flags)
                .exits(1)
                .says("TLE ");
        cli.write("asker.c", c("abort();"));
        judge(cli, "a.c", c("getchar();"), flags).exits(2).says("JE ");
    }

    @Test
    void onlyFullMarksAreAccepted() {
        cli.write("a.c", c("puts(\"3\");"));
        cli.write("none.c", c("fputs(\"partially correct (0) no marks\", stderr);"));
        judgeFile(cli, "a.c", "--checker", "none.c").exits(1).says("WA ", "no marks");
        cli.write("full.c", c("fputs(\"points 1.0 all\", stderr); return 7;"));
        judgeFile(cli, "a.c", "--checker", "full.c").exits(0);
        judgeFile(cli, "a.c", "--interactor", "full.c").exits(0);
        judgeFile(cli, "a.c", "--checker", "full.c", "--full-points", "10").exits(1);
        cli.write("prints.c", c("puts(\"0.5\");"));
        judgeFile(cli, "a.c", "--checker", "prints.c").exits(1).says("short of full marks");
        cli.write("share.c", c("chdir(argv[3]); fputs(\"0.5\", fopen(\"score_multiplier.txt\", \"w\")); return 42;"));
        judgeFile(cli, "a.c", "--checker", "share.c").exits(1).says("0.5");
    }

    @Test
    void aResultThatNothingChecksGetsAWarning() {
        cli.write("passes.c", c("fputc(getchar(), fopen(argv[2], \"w\"));"));
        judge(cli, "a.c", c("puts(\"4\");"), "--interactor", "passes.c", "--json", "r.json")
                .says("Warning", "unchecked", "--checker");
        assertThat(cli.read("r.json")).contains("unchecked");
        assertThat(judgeFile(cli, "a.c", "--interactor", "passes.c", "--checker", "tokens")
                        .exits(1)
                        .all())
                .doesNotContain("unchecked");
    }

    @ParameterizedTest
    @CsvSource({
        "exact, while (clock() < 2 * CLOCKS_PER_SEC) {}",
        "exact, sleep(2);",
        "portable, while (clock() < 2 * CLOCKS_PER_SEC) {}"
    })
    void anInteractorsOwnTimeIsNotTheSolutions(String runner, String delay) {
        Assumptions.assumeTrue(
                Host.LINUX || (runner.equals("exact") && !delay.startsWith("sleep")), "only Linux shows who waits");
        Cli.needsCpuTime();
        cli.useRunner(runner);
        cli.write("slow.c", "#include <time.h>\n" + c(delay + ASKER + "return !right;"));
        judge(
                        cli,
                        "a.c",
                        c("int a; scanf(\"%d\", &a); printf(\"%d\\n\", a * 2);"),
                        "--interactor",
                        "slow.c",
                        "--time-limit",
                        "200ms")
                .exits(0);
    }

    @Test
    void anInteractorThatHangsIsAtFaultItself() {
        cli.write("hangs.c", c("sleep(50);"));
        judge(
                        cli,
                        "a.c",
                        c("getchar();"),
                        "--interactor",
                        "hangs.c",
                        "--time-limit",
                        "200ms",
                        "--checker-time-limit",
                        "1s")
                .exits(2)
                .says("JE ", "hangs.c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--checker", "--interactor"})
    void theStoredCaseCannotBeAltered(String role) {
        cli.write("spoils.c", c("for (int i = 1; i < argc; i++) fputs(\"spoilt\", fopen(argv[i], \"w\"));"));
        judge(cli, "a.c", c(""), role, "spoils.c").exits(0);
        assertThat(cli.read("cases/1.in") + cli.read("cases/1.out")).isEqualTo("1 2\n3\n");
    }

    @Test
    void aFullDiskIsNoWrongAnswer() {
        Cli.needsUnix();
        cli.write("primejudge.json", "{}");
        cli.write(".judge/keep", "");
        cli.write("cases/1.out", "123456789\n".repeat(400_000));
        cli.write("a.c", c("for (int i = 0; i < 400000; i++) puts(\"123456789\");"));
        String mount = "mount -t tmpfs -o size=2m none .judge";
        Cli probe = cli.running("sh");
        Assumptions.assumeTrue(probe.run("-c", "unshare -rm " + mount).status() == 0, "cannot mount a small disk here");
        cli.launcher.addAll(0, List.of("unshare", "-rm", "sh", "-c", mount + " && exec \"$@\"", "sh"));
        judgeFile(cli, "a.c").exits(2).says("JE ", "disk is full");
    }
}
