package primejudge;

import static org.assertj.core.api.Assertions.assertThat;
import static primejudge.Programs.c;
import static primejudge.Programs.judge;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.support.files.Folders;
import primejudge.support.settings.Json;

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

    /** Each row is the answer, the output and the verdict. */
    private void expect(String kind, String... rows) {
        Folders.delete(cli.folder.resolve("cases"));
        for (int i = 0; i < rows.length; i += 3) {
            cli.write("cases/" + i + ".out", rows[i]);
            cli.write("cases/" + i + ".in", rows[i + 1]);
        }
        judge(cli, "echo.c", ECHO, "--checker", kind, "--json", "r.json");
        assertThat(Json.parse(cli.read("r.json"), "").objects("problems").get(0).objects("cases").stream()
                        .map(result -> result.requiredText("verdict")))
                .as(kind)
                .isEqualTo(IntStream.range(0, rows.length / 3)
                        .mapToObj(i -> rows[3 * i + 2])
                        .toList());
    }

    @Test
    void builtInKinds() {
        String longToken = "7".repeat(4096);
        expect(
                "lines",
                "a b\n",
                "a b \t\n\n\n",
                "AC",
                "a b\n",
                "a  b\n",
                "PE",
                "a\nb\n",
                "a\n\nb\n",
                "PE",
                "ab\n",
                "a b\n",
                "WA",
                "a\n",
                "a\nb\n",
                "WA",
                "a\nb\n",
                "a\n",
                "WA",
                "a\n",
                "",
                "WA",
                "a \nb\n",
                "a\n b\n",
                "PE");
        expect(
                "tokens",
                "a b\n",
                " a\n\nb\n",
                "AC",
                "a\n",
                "A\n",
                "WA",
                "1.0\n",
                "1\n",
                "WA",
                longToken + "7\n",
                longToken + " 7\n",
                "WA",
                longToken + " 7\n",
                longToken + "\n7\n",
                "AC");
        expect("exact", "a\n", "a\n", "AC", "a\r\n", "a\n", "WA", "a", "a\n", "WA");
        expect(
                "float:1e-6",
                "1\n",
                "1.000001\n",
                "AC",
                "1\n",
                "1.0000011\n",
                "WA",
                "1e9\n",
                "1000000900\n",
                "AC",
                "1\n",
                "NaN\n",
                "WA",
                "1\n",
                "1d\n",
                "WA",
                "8\n",
                "0x1p3\n",
                "WA",
                "1\n",
                "1e999\n",
                "WA");
        expect("kattis", "Yes\n", "yES\n", "AC", "1.0\n", "1\n", "WA");
        expect(
                "kattis:case_sensitive space_change_sensitive float_absolute_tolerance 0.5",
                "a 1\n",
                "a 1.4\n",
                "AC",
                "a\n",
                "A\n",
                "WA",
                "a b\n",
                "a  b\n",
                "WA",
                "100\n",
                "101\n",
                "WA");
    }

    @Test
    void aHundredMegabytesAreComparedInASmallHeap() {
        String text = "123456789\n".repeat(10_000_000);
        cli.write("cases/1.out", text);
        cli.environment.put("JDK_JAVA_OPTIONS", "-Xmx48m");
        judge(
                        cli,
                        "a.c",
                        c("for (int i = 1; i < 10000000; i++) puts(\"123456789\"); puts(\"0\");"),
                        "--time-limit",
                        "30")
                .exits(1)
                .says("WA ", "line 10000000");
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
        cli.environment.put("PRIMEJUDGE_RUNNER", runner);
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
        judge(cli, "a.c", c("abort();"), flags).exits(1).says("RE ", "SIGABRT");
        judge(cli, "a.c", c(reply.replace("FACTOR", "2") + "scanf(\"%d\", &a);"), flags)
                .exits(1)
                .says("TLE ");
        cli.write("asker.c", c("abort();"));
        judge(cli, "a.c", c("getchar();"), flags).exits(2).says("JE ");
    }
}
