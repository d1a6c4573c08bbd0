package primejudge.process.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static primejudge.testing.Programs.c;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.support.system.Host;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

/**
 * Tests the verdicts whose mechanism differs on Windows. The limits are long because a JVM takes a second to start
 * under Wine.
 */
@EnabledOnOs(OS.WINDOWS)
class WindowsVerdictsIT {
    private static final String LEAVE_CHILD = """
            #include <windows.h>
            #include <stdio.h>
            int main(int argc, char **argv) {
                if (argc > 1) { Sleep(60000); return 0; }
                char line[4096];
                sprintf(line, "\\"%s\\" child", argv[0]);
                STARTUPINFOA startup = {sizeof startup};
                PROCESS_INFORMATION child;
                if (!CreateProcessA(0, line, 0, 0, 0, DETACHED_PROCESS | CREATE_NEW_PROCESS_GROUP, 0, 0, &startup, &child)) return 1;
                FILE *ids = fopen(getenv("IDS"), "w");
                fprintf(ids, "%lu %lu\\n", GetCurrentProcessId(), child.dwProcessId);
                fclose(ids);
                if (getenv("LINGER")) Sleep(60000);
                puts("3");
            }
            """;

    /** Starts a command on a console of its own, and presses Ctrl-C there once the file of ids is written. */
    private static final String PRESS_CTRL_C = Programs.ON_A_NEW_CONSOLE + """
            static BOOL WINAPI ignore(DWORD event) { return TRUE; }
            int main(int argc, char **argv) {
                if (argc == 1) return again();
                SetConsoleCtrlHandler(0, FALSE);
                SetConsoleCtrlHandler(ignore, TRUE);
                STARTUPINFOA startup = {sizeof startup};
                PROCESS_INFORMATION judge;
                if (!CreateProcessA(0, getenv("JUDGE"), 0, 0, 0, 0, 0, 0, &startup, &judge)) return 1;
                for (int i = 0; i < 1200 && GetFileAttributesA(getenv("IDS")) == INVALID_FILE_ATTRIBUTES; i++) Sleep(100);
                Sleep(500);
                GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
                DWORD status = 0;
                WaitForSingleObject(judge.hProcess, 30000);
                GetExitCodeProcess(judge.hProcess, &status);
                TerminateProcess(judge.hProcess, 1);
                return status == 130 ? 0 : 2;
            }
            """;

    private Cli cli;

    @BeforeEach
    void makeCase(@TempDir Path folder) {
        Cli.needs("gcc", "g++");
        cli = Programs.withCase(folder);
        cli.environment.put("IDS", folder.resolve("ids").toString());
    }

    @Test
    void theSolvedProblemsAreAccepted() {
        new Cli(Cli.CHECKOUT)
                .run(
                        "test",
                        "P3383",
                        "P1865",
                        "UVA-10168",
                        "UVA-10871",
                        "POJ-3641",
                        "HDU-2138",
                        "POJ-1811",
                        "--time-limit",
                        "20s")
                .exits(0)
                .says("7 of 7 problems accepted");
    }

    @Test
    void memoryIsLimitedAndShown() {
        String hold =
                "volatile char *p = malloc(MB << 20); for (int i = 0; i < MB << 20; i += 4096) p[i] = 1; usleep(100000); puts(\"3\");";
        judge("a.cpp", c(hold.replace("MB", "600").replace("= malloc", "= (char *) malloc")))
                .exits(1)
                .says("MLE ");
        judge("a.c", c(hold.replace("MB", "100")), "--json", "r.json").exits(0);
        assertThat(report().objects("problems")
                        .get(0)
                        .objects("cases")
                        .get(0)
                        .integer("peakKb")
                        .orElseThrow())
                .isBetween(100 << 10, 140 << 10);
        judge(
                        "a.c",
                        c("if (argc == 1) { spawnl(P_WAIT, argv[0], \"a\", \"child\", NULL); return 0; }"
                                + hold.replace("MB", "600")))
                .exits(1)
                .says("MLE ");
    }

    @Test
    void theStackIsTheJudges() {
        String deep = """
                #include <cstdio>
                int down(int n) { volatile char pad[200]; pad[0] = 0; return n ? down(n - 1) + pad[0] : 3; }
                int main() { std::printf("%d\\n", down(200000)); }
                """;
        judge("a.cpp", deep).exits(0);
        judge("a.cpp", deep, "--memory-limit", "16m").exits(1);
    }

    @Test
    void aCrashHasItsName() {
        judge("a.c", c("puts(\"3\"); fflush(stdout); *(volatile int *) 0 = 1;"))
                .exits(1)
                .says("RE ", "access violation");
        judge("a.c", c("volatile int zero = 0; printf(\"%d\", (argc + 6) / zero);"))
                .exits(1)
                .says("RE ", "division by zero");
        judge("a.c", c("exit((int) 0xC00000FD);")).exits(1).says("RE ", "stack overflow", "the stack is 240 MB");
        judge("a.cpp", "#include <cassert>\nint main(int argc, char **) { assert(argc == 5); }")
                .exits(1)
                .says("RE ", "Assertion failed: argc == 5");
    }

    @Test
    void textModeIsNoFaultAndAStraySpaceIs() {
        judge("a.c", c("puts(\"3\");"), "--checker", "exact").exits(0);
        judge("Sum.java", Programs.java(Programs.SUM), "--checker", "exact").exits(0);
        judge("a.c", c("puts(\"3 \");"), "--checker", "exact").exits(1).says("WA ");
        judge("a.c", c("puts(\"3\\r\");"), "--checker", "exact").exits(1).says("WA ");
    }

    @Test
    void aNarrowLongIsPointedOut() {
        String product = " x = 100000 * argc; x *= 100000; printf(\"%d\\n\", x == 10000000000LL ? 3 : 0);";
        judge("a.c", c("long" + product)).exits(1).says("WA ", "long has 32 bits here");
        assertThat(judge("a.c", c("long long" + product + "puts(\"more\");"))
                        .exits(1)
                        .all())
                .doesNotContain("32 bits");
    }

    @Test
    void aDetachedChildEndsWithTheRun() {
        judge("a.c", LEAVE_CHILD).exits(0);
        assertAllEnded();
    }

    @Test
    void ctrlCEndsTheProgramAndItsChild() {
        cli.write("a.c", LEAVE_CHILD);
        cli.environment.put("LINGER", "yes");
        cli.environment.put(
                "JUDGE",
                "\"" + Host.java() + "\" -jar \"" + Cli.JAR + "\" test --source a.c --tests cases --time-limit 50");
        cli.running(Programs.executable(cli, "press", PRESS_CTRL_C).toString())
                .run()
                .exits(0);
        assertAllEnded();
    }

    @Test
    void thePortableSpawnerReportsItsLimitations() {
        cli.environment.put("PRIMEJUDGE_RUNNER", "portable");
        judge("a.c", c("puts(\"3\");"), "--json", "r.json")
                .exits(0)
                .says("The memory limit is not enforced", "may outlive");
        assertThat(report().objects("problems").get(0).texts("limitsNotEnforced"))
                .containsExactly("time", "memory", "children");
    }

    @Test
    void aDebugBuildUsesWhatTheCompilerHas() {
        String source =
                "#include <cstdio>\n#include <vector>\nint main(int argc, char **) { FAULT; std::puts(\"3\"); }\n";
        judge("a.cpp", source.replace("FAULT", "std::vector<int> v(2); v[argc + 1] = 1"), "--debug")
                .exits(1)
                .says("RE ", "out-of-bounds");
        Cli.Result overflow = judge(
                        "a.cpp", source.replace("FAULT", "volatile int x = 2147483647; x = x + argc"), "--debug")
                .exits(1)
                .says("RE ");
        assertThat(overflow.all()).containsAnyOf("no sanitizer libraries", "signed integer overflow");
    }

    @Test
    void anInteractiveProblemRunsThroughPipes() {
        cli.write(
                "Interactor.c", c("puts(\"1 2\"); fflush(stdout); int sum = 0; scanf(\"%d\", &sum); return sum != 3;"));
        String reply = "int a, b; scanf(\"%d %d\", &a, &b); printf(\"%d\\n\", a + b);";
        judge("a.c", c(reply), "--interactor", "Interactor.c").exits(0);
        judge("a.c", c(reply.replace("a + b", "a * b")), "--interactor", "Interactor.c")
                .exits(1)
                .says("WA ");
    }

    private Cli.Result judge(String file, String source, String... flags) {
        return Programs.judge(
                cli,
                file,
                source,
                Stream.concat(Stream.of("--time-limit", "20s"), Stream.of(flags))
                        .toArray(String[]::new));
    }

    private Fields report() {
        return Json.parse(cli.read("r.json"), "r.json");
    }

    private void assertAllEnded() {
        assertThat(cli.read("ids").strip().split(" ", -1))
                .hasSize(2)
                .noneMatch(id -> ProcessHandle.of(Long.parseLong(id))
                        .filter(ProcessHandle::isAlive)
                        .isPresent());
    }
}
