package primejudge.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static primejudge.testing.Programs.SPIN;
import static primejudge.testing.Programs.SUM;
import static primejudge.testing.Programs.c;
import static primejudge.testing.Programs.java;
import static primejudge.testing.Programs.judge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.support.path.PathNames;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.support.system.Host;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

class VerdictsIT {
    private Cli cli;

    @BeforeEach
    void makeCase(@TempDir Path folder) {
        cli = Programs.withCase(folder);
    }

    private Fields firstCase() {
        return Json.parse(cli.read("r.json"), "r.json")
                .objects("problems")
                .get(0)
                .objects("cases")
                .get(0);
    }

    @Test
    void wrongOutput() {
        judge(cli, "Sum.java", java("System.out.println(4);")).exits(1).says("WA ", "expected \"3\", got \"4\"", "1 2");
        judge(cli, "Sum.java", java("System.out.println(\" 3\");")).exits(1).says("PE ");
    }

    @Test
    void errorsPointAtTheUsersLine() {
        judge(cli, "Sum.java", java("int x = \"\";")).exits(1).says("CE ", "Sum.java:4");
        judge(cli, "Sum.java", java(SUM + "new cp.io.FastReader(System.in).nextInt();"))
                .exits(1)
                .says("RE ", "NoSuchElementException", "at Sum.java:4");
        judge(cli, "Sum.java", java(SUM + "new Thread(() -> { throw new IllegalStateException(); }).start();"))
                .exits(1)
                .says("RE ", "IllegalStateException");
        judge(cli, "Sum.java", java(SUM + "System.exit(3);")).exits(1).says("RE ", "exit status 3");
    }

    @Test
    void timeIsCpuTimeWithABackstop() {
        judge(cli, "Sum.java", java(SUM + SPIN), "--time-limit", "500ms")
                .exits(1)
                .says("TLE ", "over the time limit");
        Cli.needs("gcc");
        Cli.needsCpuTime();
        judge(cli, "a.c", c("usleep(500000); puts(\"3\");"), "--time-limit", "400ms")
                .exits(0);
        judge(cli, "a.c", c("sleep(50);"), "--time-limit", "100ms").exits(1).says("TLE ", "sleeping");
    }

    @Test
    void aCaseNearTheLimitIsMarkedAndRunAgainAlone() {
        Cli.needs("gcc");
        cli.write("cases/2.in", "slow\n");
        cli.write("cases/2.out", "3\n");
        String slowOnSecond =
                "if (getchar() == 's') { fputc('x', fopen(\"" + PathNames.slashed(cli.folder.resolve("runs"))
                        + "\", \"a\")); while (clock() < 1.55 * CLOCKS_PER_SEC) {} } puts(\"3\");";
        judge(cli, "a.c", "#include <time.h>\n" + c(slowOnSecond), "--jobs", "2")
                .exits(0)
                .says("% of the time limit");
        assertThat(cli.read("runs")).isEqualTo("xx");
    }

    @Test
    void javaMemory() {
        judge(cli, "Sum.java", java("long[] a = new long[20_000_000];" + SUM), "--memory-limit", "64m")
                .exits(1)
                .says("MLE ");
        judge(
                        cli,
                        "Sum.java",
                        java("for (int i = 0; i < 300; i++) Arrays.fill(new byte[1 << 20], (byte) i); depth(300_000);"
                                + SUM),
                        "--memory-limit",
                        "64m",
                        "--time-limit",
                        "20")
                .exits(0);
        judge(cli, "Sum.java", java(SUM), "--memory-limit", "16m").exits(0);
        judge(cli, "Sum.java", java(SUM), "--memory-limit", "16m", "--for", "luogu")
                .exits(1)
                .says("MLE ");
    }

    @Test
    void nativeMemoryIsThatOfTheProgramAlone() {
        Cli.needs("gcc");
        judge(cli, "a.c", c("puts(\"3\");"), "--json", "r.json").exits(0);
        assertThat(firstCase().integer("peakKb").orElseThrow()).isBetween(100, 8000);
        judge(
                        cli,
                        "a.c",
                        c(
                                "volatile char *p = malloc(1 << 27); for (int i = 0; i < 1 << 27; i += 4096) p[i] = 1; sleep(50);"),
                        "--memory-limit",
                        "32MB")
                .exits(1)
                .says("MLE ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "portable"})
    void misbehaviourUnderBothRunners(String runner) {
        Cli.needs("gcc");
        cli.useRunner(runner);
        cli.run("doctor").exits(0).says("  " + runner);
        cli.write("cases/1.in", "1 2\n".repeat(500_000));
        judge(
                        cli,
                        "a.c",
                        c("for (int i = 0; i < 200000; i++) fprintf(stderr, \"%99d\", i); puts(\"3\");"),
                        "--json",
                        "r.json",
                        "--time-limit",
                        "20")
                .exits(0);
        assertThat(firstCase().has("peakKb")).isEqualTo(runner.equals("exact"));
        judge(cli, "a.c", c("for (int i = 0; i < 9000000; i++) puts(\"3\");"), "--output-limit", "1m")
                .exits(1)
                .says("OLE ");
        judge(cli, "a.c", c("puts(\"3\"); fflush(stdout); *(volatile int *) 0 = 1;"))
                .exits(1)
                .says("RE ", Programs.BAD_ACCESS);
        judge(cli, "a.c", c("for (;;) {}"), "--time-limit", "200ms").exits(1).says("TLE ");
        Assumptions.assumeTrue(
                Host.LINUX || (Host.MAC && runner.equals("exact")),
                "WindowsIT has its own, and the portable way says that it cannot");
        judge(
                        cli,
                        "a.c",
                        c("int child = fork(); if (!child) { setsid(); sleep(60); return 0; }" + recordPid("child")
                                + "puts(\"3\");"))
                .exits(0);
        assertRecordedProcessEnded();
    }

    @Test
    void interruptingTheJudgeEndsTheProgram() throws IOException {
        Cli.needs("gcc");
        cli.write("a.c", c(recordPid("getpid()") + "sleep(60);"));
        try (Cli.Running running = cli.start("test", "--source", "a.c", "--tests", "cases", "--time-limit", "50")) {
            Cli.await(() -> cli.folder.resolve("pid").toFile().length() > 0);
            running.stop();
            assertThat(running.finish().out()).doesNotContain("RE ");
        }
        assertRecordedProcessEnded();
    }

    @Test
    void otherLanguagesAndTheirCache() {
        Cli.needs("g++", "python3");
        cli.write("value.h", "#define VALUE 3\n");
        String source = "#include <cstdio>\n#include \"value.h\"\nint main() { std::printf(\"%d\\n\", VALUE); }\n";
        judge(cli, "a.cpp", source).exits(0);
        cli.write("value.h", "#define VALUE 4\n");
        judge(cli, "a.cpp", source).exits(1).says("WA ");
        judge(cli, "a.cpp", "int main() {\nnope; }\n").exits(1).says("CE ", "a.cpp:2");
        judge(cli, "a.py", "print(3)\n1 / 0\n").exits(1).says("RE ", "ZeroDivisionError", "at a.py:2");
        judge(cli, "a.py", "print(3\n").exits(1).says("CE ");
        cli.write("primejudge.json", "{\"languages\": {\"cpp\": {\"compile\": [\"no-such-compiler\"]}}}");
        judge(cli, "a.cpp", source).exits(2).says("no-such-compiler", "not on PATH");
    }

    @Test
    void commandsAtOnceShareTheCacheAndSeeLibraryChanges() {
        cli.write("primejudge.json", "{\"lib\": \"lib\"}");
        cli.write("lib/Answer.java", "class Answer { static int get() { return 3; } }");
        cli.write("Sum.java", java("System.out.println(Answer.get());"));
        CompletableFuture<Cli.Result> other = CompletableFuture.supplyAsync(() -> Programs.judgeFile(cli, "Sum.java"));
        Programs.judgeFile(cli, "Sum.java").exits(0);
        other.join().exits(0);
        cli.write("lib/Answer.java", "class Answer { static int get() { return 4; } }");
        Programs.judgeFile(cli, "Sum.java").exits(1).says("WA ");
    }

    @Test
    void namedFiles() {
        Cli.needs("gcc");
        String[] flags = {"--input-file", "in.txt", "--output-file", "out.txt"};
        judge(
                        cli,
                        "a.c",
                        c(
                                "int a, b; fscanf(fopen(\"in.txt\", \"r\"), \"%d %d\", &a, &b); fprintf(fopen(\"out.txt\", \"w\"), \"%d\", a + b);"),
                        flags)
                .exits(0);
        judge(cli, "a.c", c("puts(\"3\");"), flags).exits(1).says("wrote no out.txt");
    }

    private String recordPid(String expression) {
        return "FILE *f = fopen(\"" + PathNames.slashed(cli.folder.resolve("pid")) + "\", \"w\"); fprintf(f, \"%d\", "
                + expression + "); fclose(f);";
    }

    /** A zombie, which waits for a slow init, has no command any more. */
    private void assertRecordedProcessEnded() {
        assertThat(ProcessHandle.of(Long.parseLong(cli.read("pid")))
                        .flatMap(process -> process.info().command()))
                .isEmpty();
    }
}
