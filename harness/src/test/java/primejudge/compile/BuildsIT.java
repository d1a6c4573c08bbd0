package primejudge.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static primejudge.testing.Programs.c;
import static primejudge.testing.Programs.judge;
import static primejudge.testing.Programs.judgeFile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.support.files.Folders;
import primejudge.support.settings.Json;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

class BuildsIT {
    private static final String PRINTS_K = "#include \"k.h\"\n" + c("printf(\"%d\\n\", K);");

    private Cli cli;

    @BeforeEach
    void makeCase(@TempDir Path folder) {
        Cli.needs("gcc");
        cli = Programs.withCase(folder);
    }

    private void compileWith(String language, String... words) {
        cli.write(
                "primejudge.json",
                Json.format(Map.of(
                        "languages",
                        Map.of(
                                language,
                                Map.of(
                                        "extensions",
                                        List.of("c"),
                                        "compile",
                                        List.of(words),
                                        "run",
                                        List.of("{program}"))))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c | gcc,-o,{program},{sources} | src",
                "c | gcc,-Iinclude,-o,{program},{sources} | include",
                "c | gcc,-I,include,-o,{program},{sources} | include",
                "c | sh,-c,gcc -I{sourceFolder} -o {program} {source} | src",
                "other | sh,-c,gcc -I{sourceFolder}/../include -o {program} {source} | include"
            })
    void aChangedHeaderIsNeverServedStale(String language, String command, String home) {
        if (command.startsWith("sh,")) {
            Cli.needsUnix();
        }
        compileWith(language, command.split(",", -1));
        cli.write(home + "/k.h", "#include \"deep/value.h\"\n");
        cli.write(home + "/deep/value.h", "#define K 3\n");
        judge(cli, "src/a.c", PRINTS_K).exits(0);
        cli.write(home + "/deep/value.h", "#define K 4\n");
        judgeFile(cli, "src/a.c").exits(1).says("WA ");
    }

    @Test
    void aHeaderThatAppearsIsNoticed() {
        judge(
                        cli,
                        "a.c",
                        "#if __has_include(\"k.h\")\n#include \"k.h\"\n#else\n#define K 3\n#endif\n"
                                + c("printf(\"%d\\n\", K);"))
                .exits(0);
        cli.write("k.h", "#define K 4\n");
        judgeFile(cli, "a.c").exits(1);
    }

    @Test
    void anUnchangedSourceIsCompiledOnce() {
        cli.writeScript("tools/counting", "echo x >> '" + cli.folder.resolve("count") + "'; exec gcc \"$@\"");
        compileWith("other", "tools/counting", "-o", "{program}", "{source}");
        judge(cli, "a.c", c("int count = 3; printf(\"%d\\n\", count);")).exits(0);
        judgeFile(cli, "a.c").exits(0);
        assertThat(cli.read("count")).isEqualTo("x\n");
    }

    @Test
    void pythonFindsModulesBesideTheSourceAndSubmitNamesThem() {
        Cli.needs("python3");
        cli.write("primejudge.json", "{}");
        cli.write("problems/A/problem.json", "{}");
        cli.run("add", "A", "--input", "cases/1.in", "--answer", "cases/1.out").exits(0);
        cli.write("problems/A/Main.py", "import sys, helper as h\nprint(h.three())\n");
        cli.write("problems/A/helper.py", "from tools.deep import K\ndef three(): return K\n");
        cli.write("problems/A/tools/deep.py", "K = 3\n");
        cli.run("test", "A").exits(0);
        cli.run("submit", "A").exits(1).says("will lack", "helper.py", "deep.py", "nothing was submitted");
        cli.write("problems/A/tools/deep.py", "K = 1 // 0\n");
        cli.run("test", "A").exits(1).says("problems/A/tools/deep.py");
        judge(cli, "random.py", "import random\nprint(random.randint(3, 3))\n").exits(0);
    }

    @Test
    void aShimRunsOnceAndNotForEachCase() {
        Cli.needs("python3");
        cli.writeScript(
                "shims/python3",
                "echo x >> '" + cli.folder.resolve("count") + "'; PATH='" + System.getenv("PATH")
                        + "' exec python3 \"$@\"");
        cli.usePath("shims");
        cli.write("cases/2.in", "");
        cli.write("cases/2.out", "3");
        judge(cli, "a.py", "print(3)").exits(0);
        assertThat(cli.read("count")).isEqualTo("x\n");
    }

    @Test
    void watchingFollowsWhatTheBuildRead() throws IOException {
        compileWith("c", "gcc", "-Iinclude", "-o", "{program}", "{sources}");
        cli.write("include/k.h", "#include \"deep/value.inc\"\n");
        cli.write("include/deep/value.inc", "#error not yet\n");
        cli.write("src/a.c", PRINTS_K);
        try (Cli.Running watcher = cli.start("test", "--watch", "--source", "src/a.c", "--tests", "cases")) {
            Cli.await(() -> watcher.soFar().contains("Watching"));
            cli.write("include/deep/value.inc", "#define K 4\n");
            Cli.await(() -> watcher.soFar().contains("WA a"));
            cli.write("include/deep/value.inc", "#define K  3\n");
            Cli.await(() -> watcher.soFar().contains("AC a"));
            assertThat(watcher.soFar()).containsSubsequence("CE a", "WA a", "AC a");
        }
    }

    @Test
    void watchingPassesOverFilesThatAreNoSources() throws Exception {
        String source = "public class Main { public static void main(String[] a) { System.out.println(3); } }";
        cli.write("src/Main.java", source);
        try (Cli.Running watcher = cli.start("test", "--watch", "--source", "src/Main.java", "--tests", "cases")) {
            Cli.await(() -> watcher.soFar().contains("Watching"));
            cli.write("src/run.log", "no source");
            Thread.sleep(400);
            cli.write("src/Main.java", source.replace('3', '4'));
            Cli.await(() -> watcher.soFar().contains("WA Main"));
            assertThat(watcher.soFar()).containsOnlyOnce("AC Main");
        }
    }

    @Test
    void theCacheKeepsToTheSizeThatTheWorkspaceSets() {
        cli.useLauncher();
        cli.write("primejudge.json", "{\"cacheSize\": \"1500k\"}");
        for (String name : List.of("a", "b")) {
            judge(cli, name + ".c", "char " + name + "Table[1 << 20] = {1};\n" + c("puts(\"3\");"))
                    .exits(0);
        }
        assertThat(Folders.list(cli.folder.resolve(".judge/build")))
                .singleElement()
                .satisfies(entry ->
                        assertThat(entry.resolve("judged_source.c")).content().startsWith("char b"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rule.h", "deep/rule"})
    void aCheckerThatItsScriptBuildsFollowsTheLibrarysHeaders(String header) {
        Cli.needsUnix();
        cli.write("primejudge.json", "{\"lib\": \"headers\"}");
        cli.write("headers/" + header, "#include \"status.h\"\n");
        cli.write("headers/status.h", "#define STATUS 0\n");
        cli.write("checker/check.c", "#include <" + header + ">\nint main(void) { return STATUS; }\n");
        cli.write("checker/build", "gcc -o run check.c\n");
        judge(cli, "a.c", c(""), "--checker", "checker").exits(0);
        cli.write("headers/status.h", "#define STATUS 1\n");
        judgeFile(cli, "a.c", "--checker", "checker").exits(1).says("WA ");
    }

    @Test
    void aHeaderInTheLibFolderOfANewWorkspaceIsFoundAndBundled() {
        cli.run("init").exits(0);
        cli.write("lib/k.h", "#define K 3\n");
        judge(cli, "src/a.c", PRINTS_K).exits(0);
        cli.run("bundle", "src/a.c").exits(0).says("#define K 3");
    }

    @Test
    void watchingFollowsWhatTheProblemNamesAndWhatAppearsBesideIt() throws IOException {
        cli.write("primejudge.json", "{}");
        cli.write("given/k.txt", "3");
        cli.write("testdata/A/1.in", "");
        cli.write("testdata/A/1.out", "3");
        cli.write("problems/A/problem.json", "{\"cases\": {\"1\": {\"files\": [\"../../given/k.txt\"]}}}");
        cli.write("problems/A/Main.c", c("putchar(fgetc(fopen(\"k.txt\", \"r\")));"));
        try (Cli.Running watcher = cli.start("test", "A", "--watch")) {
            Cli.await(() -> watcher.soFar().contains("Watching"));
            cli.write("given/k.txt", "4");
            Cli.await(() -> watcher.soFar().contains("WA A"));
            cli.write("problems/A/Checker.c", c("fputs(\"never right\", stderr); return 1;"));
            Cli.await(() -> watcher.soFar().contains("never right"));
        }
    }
}
