package primejudge.process.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;
import primejudge.support.settings.Json;
import primejudge.support.system.Descendants;
import primejudge.support.system.Host;
import primejudge.testing.Cli;
import primejudge.testing.Programs;
import primejudge.testing.Ui;

/** Paths, tools, the clipboard, the console and the launcher on Windows. */
@EnabledOnOs(OS.WINDOWS)
class WindowsUsageIT {
    /** Writes its arguments, in UTF-16 and one per line, to the file that NOTES names. */
    private static final String NOTE_ARGUMENTS = """
            #include <stdio.h>
            #include <stdlib.h>
            #include <string.h>
            int wmain(int argc, wchar_t **argv) {
                FILE *notes = fopen(getenv("NOTES"), "wb");
                fwrite(L"\\xFEFF", 2, 1, notes);
                for (int i = 1; i < argc; i++) { fwrite(argv[i], 2, wcslen(argv[i]), notes); fwrite(L"\\n", 2, 1, notes); }
                return fclose(notes);
            }
            """;

    /** Runs COMMAND on a console of its own, types KEYS there, and keeps what the screen then shows. */
    private static final String ON_A_CONSOLE = Programs.ON_A_NEW_CONSOLE + """
            static WCHAR screen[4000];
            static void look(void) {
                HANDLE out = CreateFileA("CONOUT$", GENERIC_READ | GENERIC_WRITE, 3, 0, OPEN_EXISTING, 0, 0);
                DWORD count = 0;
                ReadConsoleOutputCharacterW(out, screen, 3999, (COORD) {0, 0}, &count);
                CloseHandle(out);
            }
            int main(int argc, char **argv) {
                if (argc == 1) return again();
                SECURITY_ATTRIBUTES shared = {sizeof shared, 0, TRUE};
                STARTUPINFOW startup = {.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES};
                startup.hStdInput = CreateFileA("CONIN$", GENERIC_READ | GENERIC_WRITE, 3, &shared, OPEN_EXISTING, 0, 0);
                startup.hStdOutput = startup.hStdError = CreateFileA("CONOUT$", GENERIC_READ | GENERIC_WRITE, 3, &shared, OPEN_EXISTING, 0, 0);
                PROCESS_INFORMATION judge;
                if (!CreateProcessW(0, _wgetenv(L"COMMAND"), 0, 0, TRUE, 0, 0, 0, &startup, &judge)) return 9;
                for (int i = 0; i < 600 && !wcsstr(screen, L"Paste"); i++) { Sleep(100); look(); }
                for (WCHAR *key = _wgetenv(L"KEYS"); *key; key++) {
                    INPUT_RECORD press = {KEY_EVENT, {.KeyEvent = {TRUE, 1, 0, 0, {*key}, 0}}};
                    DWORD done;
                    WriteConsoleInputW(startup.hStdInput, &press, 1, &done);
                }
                DWORD status = 9;
                WaitForSingleObject(judge.hProcess, 60000);
                GetExitCodeProcess(judge.hProcess, &status);
                TerminateProcess(judge.hProcess, 1);
                look();
                FILE *notes = fopen(getenv("NOTES"), "wb");
                fwrite(L"\\xFEFF", 2, 1, notes);
                fwrite(screen, 2, wcslen(screen), notes);
                fclose(notes);
                return status;
            }
            """;

    private Cli cli;

    @BeforeEach
    void makeCase(@TempDir Path folder) {
        Cli.needs("gcc", "g++");
        cli = Programs.withCase(folder);
        cli.environment.put("NOTES", folder.resolve("notes").toString());
    }

    @Test
    void anEndedProcessClaimsNoOrphanThatNamesItsId() throws IOException {
        Path parent = Programs.executable(cli, "parent", """
                #include <windows.h>
                #include <stdio.h>
                int main(int argc, char **argv) {
                    if (argc > 1) { Sleep(20000); return 0; }
                    char self[MAX_PATH], line[] = "parent child";
                    STARTUPINFOA startup = {.cb = sizeof startup};
                    PROCESS_INFORMATION child;
                    GetModuleFileNameA(0, self, MAX_PATH);
                    if (!CreateProcessA(self, line, 0, 0, FALSE, DETACHED_PROCESS, 0, 0, &startup, &child)) return 1;
                    puts("started");
                    fflush(stdout);
                    getchar();
                    return 0;
                }
                """);
        Process process = new ProcessBuilder(parent.toString()).start();
        assertThat(process.inputReader().readLine()).isEqualTo("started");
        List<ProcessHandle> children = Descendants.of(process);
        process.getOutputStream().close();
        process.onExit().join();
        List<ProcessHandle> afterwards = Descendants.of(process);
        children.forEach(ProcessHandle::destroy);
        children.forEach(child -> child.onExit().join());
        assertThat(children).isNotEmpty();
        assertThat(afterwards).isEmpty();
    }

    @Test
    void aChineseFolderWorksAsAnArgumentAndThroughACompilerThatCannotNameIt() {
        Path compiler = Programs.executable(cli, "ansi-g++", """
                #include <process.h>
                #include <stdio.h>
                #include <stdlib.h>
                int main(int argc, char **argv) {
                    for (int i = 0; i < argc; i++) { char *word = malloc(4096); sprintf(word, "\\"%s\\"", i ? argv[i] : "g++"); argv[i] = word; }
                    return spawnvp(P_WAIT, "g++", (void *) argv);
                }
                """);
        cli.write(
                "比赛 ā/primejudge.json",
                Json.format(Map.of(
                        "lib",
                        "库",
                        "languages",
                        Map.of(
                                "cpp",
                                Map.of("compile", List.of(compiler.toString(), "-o", "{program}", "{sources}"))))));
        cli.write("比赛 ā/库/one.h", "#pragma once\nconst int one = 1;\n");
        cli.write("比赛 ā/two.h", "#include <one.h>\nconst int two = 2;\n");
        cli.write(
                "比赛 ā/题/甲.cpp",
                "#include <cstdio>\n#include <one.h>\n#include \"../two.h\"\nint main() { std::printf(\"%d\\n\", one + two); }\n");
        cli.write("比赛 ā/题/1.in", "");
        cli.write("比赛 ā/题/1.out", "3\n");
        Cli inside = cli.in("比赛 ā");
        inside.run("test", "题\\甲.cpp", "--time-limit", "20s").exits(0).says("甲.cpp");
        inside.run("bundle", "题\\甲.cpp").exits(0).says("const int two");
        cli.write("比赛 ā/two.h", "const int two = nope;\n");
        inside.run("test", "题\\甲.cpp").exits(1).says("CE ", "two.h:1");
        cli.write("比赛 ā/题/Sum.java", Programs.java("System.out.println(\"三\");"));
        cli.write("比赛 ā/题/1.out", "三\n");
        cli.run("test", "比赛 ā\\题\\Sum.java", "--time-limit", "20s").exits(0);
    }

    @Test
    void anEditedHeaderIsNoticedInAPathWithSpaces() {
        cli.write(
                "my code/a.cpp",
                "#include <cstdio>\n#define HEADER \"my lib/value.h\"\n#include HEADER\nint main() { std::printf(\"%d\\n\", VALUE); }\n");
        cli.write("my code/my lib/value.h", "#define VALUE 3\n");
        Programs.judgeFile(cli, "my code\\a.cpp", "--time-limit", "20s").exits(0);
        cli.write("my code/my lib/value.h", "#define VALUE 4\n");
        Programs.judgeFile(cli, "my code\\a.cpp", "--time-limit", "20s")
                .exits(1)
                .says("WA ");
    }

    @Test
    void pythonIsNeverTheStoresStub() {
        Programs.executable(cli, "real", "#include <stdio.h>\nint main(void) { puts(\"3\"); }");
        cli.write("bin/python3.cmd", "@exit /b 9009\r\n");
        cli.write("bin/python.cmd", "@exit /b 9009\r\n");
        cli.environment.put("PATH", cli.folder.resolve("bin").toString());
        Programs.judge(cli, "a.py", "print(3)").exits(2).says("needs python3");
        cli.write("bin/py.cmd", "@if not \"%1\"==\"-3\" exit /b 1\r\n@echo " + cli.folder.resolve("real.exe") + "\r\n");
        Programs.judgeFile(cli, "a.py", "--time-limit", "20s").exits(0);
    }

    @Test
    void aBatchFileIsFoundAndItsArgumentsStayText() {
        Path noter = Programs.executable(cli, "noter", NOTE_ARGUMENTS, "-municode");
        cli.write("bin/tool.cmd", "@\"" + noter + "\" %*\r\n@echo 3\r\n");
        cli.usePath("bin");
        // Wine's cmd reads the value of a variable for further variables, which that of Windows does not.

        List<String> words =
                List.of("a&echo>made", "x|y", "two words", "(^)", "end\\", Cli.UNDER_WINE ? "" : "%PATH% 100%");
        cli.write(
                "primejudge.json",
                Json.format(Map.of(
                        "languages",
                        Map.of(
                                "odd",
                                Map.of(
                                        "extensions",
                                        List.of("odd"),
                                        "run",
                                        Stream.concat(Stream.of("tool"), words.stream())
                                                .toList())))));
        Programs.judge(cli, "a.odd", "", "--time-limit", "20s").exits(0);
        assertThat(cli.read("notes").lines()).containsExactlyElementsOf(words);
    }

    @Test
    void aValidatorIsBuiltForLinuxAndSeesNoCarriageReturn() {
        cli.write("primejudge.json", "{}");
        cli.write("problems/A/problem.json", "{\"timeLimit\": \"20s\"}");
        cli.write("problems/A/Main.c", Programs.c("puts(\"3\");"));
        cli.write(
                "problems/A/Validator.c",
                "#include <fcntl.h>\n#ifndef FOR_LINUX\n#error\n#endif\n"
                        + Programs.c(
                                "setmode(0, O_BINARY); char all[99] = \"\"; fread(all, 1, 98, stdin); return strcmp(all, \"1 2\\n\") != 0;"));
        cli.write("testdata/A/1.in", "1 2\r\n");
        cli.write("testdata/A/1.out", "3\r\n");
        cli.run("verify", "A").exits(0).says("the inputs are valid");
        cli.write("testdata/A/1.in", "1  2\r\n");
        cli.run("verify", "A").exits(2).says("FAIL  the inputs are valid");
    }

    @Test
    void chineseSurvivesTheClipboard() {
        Path paste = Programs.executable(cli, "paste", """
                #include <windows.h>
                #include <stdio.h>
                int main(void) {
                    static char text[4096];
                    OpenClipboard(0);
                    WideCharToMultiByte(CP_UTF8, 0, GlobalLock(GetClipboardData(CF_UNICODETEXT)), -1, text, sizeof text, 0, 0);
                    fputs(text, stdout);
                }
                """);
        cli.write("a.c", "int main(void) { return sizeof \"质数\"; }\n");
        // Wine's clipboard lasts only as long as some program uses it.
        Path script = cli.write(
                "both.cmd", "@call \"" + cli.launcher.get(0) + "\" bundle a.c --copy >nul\r\n@\"" + paste + "\"\r\n");
        cli.running(script.toString()).run().exits(0).says("sizeof \"质数\"");
    }

    @Test
    void theConsoleTakesAndShowsChineseAndLongLines() {
        cli.write("primejudge.json", "{}");
        cli.write("problems/题/problem.json", "{}");
        cli.environment.put("COMMAND", "\"" + Host.java() + "\" -jar \"" + Cli.JAR + "\" add 题");
        cli.environment.put("KEYS", "质x\b数\r\u001A三\r\u0004");
        Cli console =
                cli.running(Programs.executable(cli, "console", ON_A_CONSOLE).toString());
        int status = console.run().status();
        assertThat(status).as(cli.read("notes")).isZero();
        assertThat(cli.read("testdata/题/custom-1.in") + cli.read("testdata/题/custom-1.out"))
                .isEqualTo("质数\n三\n");
        assertThat(cli.read("notes").replace(" ", "")).contains("testdata\\题").doesNotContain("\u001B");
        console.environment.put("KEYS", "7".repeat(10_000) + "\r\u00041\r\u0004");
        console.run().exits(0);
        assertThat(cli.read("testdata/题/custom-2.in")).hasSize(10_001);
    }

    @Test
    void thePageReceivesWatchesAndOpensTheEditor() throws IOException {
        cli.write("primejudge.json", "{\"language\": \"c\"}");
        Path editor = cli.write(
                "my editor.cmd", "@\"" + Programs.executable(cli, "noter", NOTE_ARGUMENTS, "-municode") + "\" %*\r\n");
        try (Ui ui = new Ui(cli, "--editor", editor.toString())) {
            ui.deliver(Map.of(
                    "name",
                    "nul",
                    "url",
                    "",
                    "timeLimit",
                    20_000,
                    "memoryLimit",
                    256,
                    "tests",
                    List.of(Map.of("input", "1 2\n", "output", "3\n"))));
            Cli.await(() -> Files.exists(cli.folder.resolve("testdata/problem-nul/sample-1.out")));
            cli.write("problems/problem-nul/Main.c", Programs.c("puts(\"4\");"));
            ui.awaitVerdict("problem-nul", "WA");
            cli.write("problems/problem-nul/Main.c", Programs.c("puts(\"3\");"));
            ui.awaitVerdict("problem-nul", "AC");
            ui.tell("open", Map.of("problem", "problem-nul", "what", "source"));
            Cli.await(() -> cli.folder.resolve("notes").toFile().length() > 0);
            assertThat(cli.read("notes")).endsWith("problem-nul\\Main.c\n");
        }
    }

    @Test
    void watchJudgesEverySave() throws IOException {
        cli.write("a.c", Programs.c("puts(\"4\");"));
        try (Cli.Running running =
                cli.start("test", "--source", "a.c", "--tests", "cases", "--watch", "--time-limit", "20s")) {
            Cli.await(() -> running.soFar().contains("WA a"));
            cli.write("a.c", Programs.c("puts(\"3\");"));
            Cli.await(() -> running.soFar().contains("AC a"));
        }
    }

    @Test
    void aBrieflyLockedFileIsRetried() throws IOException {
        Path file = cli.write("held.txt", "old");
        // A stream of java.io lets nobody rename or replace its file.
        InputStream holder = new FileInputStream(file.toFile());
        assertThatThrownBy(() -> SafeFiles.replace(file, "new")).hasMessageContaining("held.txt");
        CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(() -> IOUtils.closeQuietly(holder));
        SafeFiles.replace(file, "new");
        assertThat(cli.read("held.txt")).isEqualTo("new");
    }

    @Test
    void theLauncherBuildsWhenStaleAndOtherwiseStartsOneJvmWithAnArchive() throws IOException {
        Path launcher = cli.write("a clone/judge.cmd", Files.readAllBytes(Cli.CHECKOUT.resolve("judge.cmd")));
        Path pom = cli.write("a clone/harness/pom.xml", "");
        Path jar = cli.write("a clone/harness/target/primejudge.jar", Files.readAllBytes(Cli.JAR));
        cli.write("bin/mvn.cmd", "@echo Maven ran\r\n");
        cli.usePath("bin");
        cli.environment.put("LOCALAPPDATA", cli.folder.resolve("local").toString());
        Cli clone = cli.running(launcher.toString());
        Files.setLastModifiedTime(pom, FileTime.fromMillis(jar.toFile().lastModified() - 10_000));
        assertThat(clone.run("--version").exits(0).all())
                .startsWith("Primejudge")
                .doesNotContain("Maven ran");

        clone.environment.put("_JAVA_OPTIONS", "-Xlog:class+load,cds:file=jvm-%p.log");
        clone.run("nonsense").exits(2).says("no command 'nonsense'");
        assertThat(Folders.list(cli.folder).stream()
                        .filter(file -> PathNames.name(file).startsWith("jvm-")))
                .singleElement()
                .satisfies(log -> assertThat(TextFiles.read(log))
                        .contains("local\\primejudge", "Object source: shared objects file"));

        clone.environment.remove("_JAVA_OPTIONS");
        Files.setLastModifiedTime(pom, FileTime.fromMillis(jar.toFile().lastModified() + 10_000));
        clone.run("--version").exits(0).says("Maven ran", "Primejudge");
        cli.write("bin/mvn.cmd", "@exit /b 1\r\n");
        clone.run("--version").exits(2).says("the build failed");
        clone.environment.put("JAVA_HOME", cli.folder.toString());
        clone.run("--version").exits(2).says("Install a JDK");
    }
}
