package primejudge.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import primejudge.submit.SubmitPreparation;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.settings.Fields;
import primejudge.testing.Cli;
import primejudge.testing.Programs;
import primejudge.testing.Ui;
import primejudge.verdict.Verdict;

/** The page's server, without a browser. */
class PageRequestsIT {
    private static final String ECHO =
            "#include <stdio.h>\nint main(void) { static char b[65536]; size_t n; while ((n = fread(b, 1, sizeof b, stdin))) fwrite(b, 1, n, stdout); return 0; }\n";

    private static Cli workspace(Path folder) {
        Cli.needs("gcc");
        Cli cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
        cli.write("problems/A/problem.json", "{\n  // mine\n  \"timeLimit\": \"30s\"\n}\n");
        cli.write("problems/A/Main.c", ECHO);
        cli.write("testdata/A/1.in", "1\n");
        cli.write("testdata/A/1.out", "1\n");
        return cli;
    }

    private static Map<String, Object> onCase(String name, String... pairs) {
        Map<String, Object> body = new HashMap<>(Map.of("problem", "A", "case", name));
        for (int i = 0; i < pairs.length; i += 2) {
            body.put(pairs[i], pairs[i + 1]);
        }
        return body;
    }

    private static Map<String, Object> settings(Fields view, String key, String value) {
        Map<String, String> start = view.object("about").textsByKey("settings");
        Map<String, String> wanted = new HashMap<>(start);
        wanted.put(key, value);
        return Map.of("problem", "A", "start", start, "wanted", wanted);
    }

    @Test
    void onlyThePageItselfIsAnswered(@TempDir Path folder) throws IOException {
        Cli cli = workspace(folder);
        try (Ui ui = new Ui(cli)) {
            String host = "Host: 127.0.0.1:" + ui.port;
            String board = "GET /" + ui.token + "/api/board";
            assertThat(ui.statusOf("GET /?token=" + ui.token, host)).isEqualTo(200);
            assertThat(ui.statusOf(board, host, "Origin: http://127.0.0.1:" + ui.port))
                    .isEqualTo(200);
            for (String target :
                    List.of("/", "/?token=", "/main.js", "/api/board", "/" + "0".repeat(32) + "/api/board")) {
                assertThat(ui.statusOf("GET " + target, host)).as(target).isEqualTo(403);
            }
            assertThat(ui.statusOf(board, "Host: rebound.example:" + ui.port)).isEqualTo(403);
            for (String origin : List.of("null", "https://site.example", "http://127.0.0.1:1")) {
                assertThat(ui.statusOf(board, host, "Origin: " + origin))
                        .as(origin)
                        .isEqualTo(403);
            }
            for (String name : List.of("../judges.json", "..%2freport.css", "api/remove?problem=A&case=1")) {
                assertThat(ui.statusOf("GET /" + ui.token + "/" + name, host))
                        .as(name)
                        .isEqualTo(404);
            }
            assertThat(ui.post("add", Map.of("problem", "A", "input", "x".repeat(16 << 20)))
                            .statusCode())
                    .isEqualTo(413);

            cli.run("ui", "--no-open", "--port", "" + ui.port).exits(2).says("port " + ui.port, "--port");
            cli.run("ui", "--no-open", "--port", "0", "--listen-port", "" + ui.port)
                    .exits(2)
                    .says("--listen-port");
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a link needs a privilege there")
    void nothingOutsideTheWorkspaceIsReached(@TempDir Path folder) throws IOException {
        Cli cli = workspace(folder.resolve("contest"));
        Path secret = cli.write("../secret.py", "password\n");
        cli.write("testdata/A/linked.in", "2\n");
        cli.link("testdata/A/linked.out", secret);
        try (Ui ui = new Ui(cli)) {
            Fields view = ui.awaitVerdict("A", "WA");
            assertThat(Stream.of("board?problem=A", "case?problem=A&case=linked", "texts?problem=A&case=linked"))
                    .noneMatch(request -> ui.get(request).body().contains("password"));
            assertThat(List.of(
                            ui.post("edit", onCase("linked", "input", "", "answer", "gone", "version", "")),
                            ui.post("remove", onCase("linked")),
                            ui.post("open", onCase("linked", "what", "answer")),
                            ui.post("settings", settings(view, "checker", "../../../secret.py"))))
                    .allSatisfy(reply -> assertThat(reply.body()).contains("outside the workspace"));
            assertThat(List.of(
                            ui.post("remove", onCase("../../../secret")),
                            ui.post("new", Map.of("problem", "../../B")),
                            ui.post("run", Map.of("problem", ".."))))
                    .allMatch(reply -> reply.statusCode() == 400);
            assertThat(secret).hasContent("password");
        }
    }

    @Test
    void aVerdictHoldsOnlyForTheFilesAsTheyAre(@TempDir Path folder) throws IOException {
        Cli cli = workspace(folder);
        cli.write("common/k.h", "#define K \"1\"\n");
        cli.write(
                "problems/A/Main.c",
                "#include <stdio.h>\n#include \"../../common/k.h\"\nint main(void) { puts(K); return 0; }\n");
        try (Ui ui = new Ui(cli)) {
            ui.awaitVerdict("A", "AC");
            cli.write("common/k.h", "#define K \"2\"\n");
            ui.awaitVerdict("A", "WA");
            cli.write("testdata/A/1.out", "2\n");
            Fields before = ui.awaitVerdict("A", "AC");

            ui.tell("add", Map.of("problem", "A", "input", "", "answer", "3"));
            assertThat(ui.view("A").object("entry").text("verdict")).isNotEqualTo(Optional.of("AC"));
            Fields after = ui.awaitVerdict("A", "WA");
            assertThat(revisionOfFirst(after))
                    .as("the other case is not run again")
                    .isEqualTo(revisionOfFirst(before));
            ui.tell("run", onCase("1"));
            assertThat(revisionOfFirst(ui.awaitVerdict("A", "WA"))).isNotEqualTo(revisionOfFirst(after));

            cli.write("primejudge.json", "{");
            assertThat(ui.awaitVerdict("A", "JE").requiredText("message")).contains("primejudge.json");
            cli.write("primejudge.json", "{}");
            ui.awaitVerdict("A", "WA");
        }
    }

    static String revisionOfFirst(Fields view) {
        return view.object("cases").objects("lines").get(0).requiredText("revision");
    }

    @Test
    void editsLoseNothing(@TempDir Path folder) throws IOException {
        Cli cli = workspace(folder);
        cli.write("testdata/A/1.out", "9\r\n");
        try (Ui ui = new Ui(cli)) {
            Fields view = ui.awaitVerdict("A", "WA");
            String version = ui.ask("texts?problem=A&case=1").requiredText("version");
            ui.tell("edit", onCase("1", "input", "2", "answer", "9\n", "version", version));
            assertThat(cli.folder.resolve("testdata/A/1.out"))
                    .as("untouched")
                    .hasBinaryContent(new byte[] {'9', '\r', '\n'});
            assertThat(ui.post("adopt", onCase("1", "version", version)).statusCode())
                    .isEqualTo(409);
            String adopted = ui.tell(
                            "adopt",
                            onCase(
                                    "1",
                                    "version",
                                    ui.ask("case?problem=A&case=1").requiredText("version")))
                    .requiredText("undo");
            ui.awaitVerdict("A", "AC");
            ui.tell("undo", Map.of("problem", "A", "ticket", adopted));
            assertThat(cli.read("testdata/A/1.out")).isEqualTo("9\n");

            String edited = ui.tell(
                            "edit",
                            onCase(
                                    "1",
                                    "input",
                                    "7",
                                    "answer",
                                    "8",
                                    "version",
                                    ui.ask("texts?problem=A&case=1").requiredText("version")))
                    .requiredText("undo");
            assertThat(cli.read("testdata/A/1.in") + cli.read("testdata/A/1.out"))
                    .isEqualTo("7\n8\n");
            assertThat(Folders.list(cli.folder.resolve("testdata/A/.removed")))
                    .map(backup ->
                            Folders.files(backup).stream().map(TextFiles::read).toList())
                    .contains(List.of("1\n"), List.of("2\n", "9\n"));
            ui.tell("undo", Map.of("problem", "A", "ticket", edited));
            assertThat(cli.folder.resolve("testdata/A/1.out")).hasBinaryContent(new byte[] {'9', '\r', '\n'});

            String removed = ui.tell("remove", onCase("1")).requiredText("undo");
            cli.write("testdata/A/1.in", "newer\n");
            ui.tell("undo", Map.of("problem", "A", "ticket", removed));
            assertThat(Stream.of("1.in", "restored-1.in", "restored-1.out").map(name -> cli.read("testdata/A/" + name)))
                    .containsExactly("newer\n", "2\n", "9\n");

            cli.write("problems/A/problem.json", "{\n  // mine\n  \"timeLimit\": \"20s\"\n}\n");
            assertThat(ui.post("settings", settings(view, "timeLimit", "5s")).statusCode())
                    .isEqualTo(409);
            assertThat(ui.post("settings", settings(view, "checker", "token")).body())
                    .contains("tokens");
            ui.tell("settings", settings(view, "checker", "tokens"));
            assertThat(cli.read("problems/A/problem.json")).contains("// mine", "\"20s\"", "\"checker\": \"tokens\"");
        }
    }

    /** The page asks for these of its own accord, from a list that is always a moment old. */
    @Test
    void whatHasJustGoneIsNoError(@TempDir Path folder) throws IOException {
        Cli cli = workspace(folder);
        for (String name : List.of("2.in", "2.out", "3.in", "3.out", "4.in", "4.out")) {
            cli.write("testdata/A/" + name, "5\n");
        }
        try (Ui ui = new Ui(cli)) {
            ui.awaitVerdict("A", "AC");
            ui.tell("remove", onCase("2"));
            assertThat(ui.ask("case?problem=A&case=2").text("kind")).contains("GONE");

            Files.delete(folder.resolve("testdata/A/3.out"));
            Fields answerless = ui.ask("case?problem=A&case=3");
            assertThat(answerless.object("input").text("text")).contains("5");
            assertThat(answerless.has("answer")).isFalse();
            Files.delete(folder.resolve("testdata/A/3.in"));
            assertThat(ui.ask("case?problem=A&case=3").text("kind")).contains("GONE");
            assertThat(ui.post("remove", onCase("3")).body()).contains("there is no case '3' any more");

            Folders.delete(folder.resolve("problems/A"));
            Cli.await(() -> ui.ask("board").objects("problems").isEmpty());
            assertThat(ui.ask("case?problem=A&case=4").text("kind")).contains("GONE");
            ui.tell("choose", Map.of("problem", "A"));
        }
    }

    @Test
    void onlyExcerptsAndOnlyOnePageAreSent(@TempDir Path folder) throws IOException {
        Cli cli = workspace(folder);
        String large = "1234567 ".repeat(2 << 20);
        cli.write("testdata/A/1.in", large + "\n");
        cli.write("testdata/A/1.out", large + "0\n");
        for (int number = 2; number <= 400; number++) {
            cli.write("testdata/A/" + number + ".in", number + "\n");
            cli.write("testdata/A/" + number + ".out", number + "\n");
        }
        try (Ui ui = new Ui(cli)) {
            assertThat(ui.awaitVerdict("A", "WA").object("cases").objects("lines"))
                    .hasSize(50);
            assertThat(ui.get("case?problem=A&case=1").body())
                    .hasSizeBetween(1000, 40_000)
                    .contains("<mark>");
            assertThat(ui.get("texts?problem=A&case=1").body()).contains("1 MB");
            assertThat(ui.ask("board?problem=A&reveal=400")
                            .object("chosen")
                            .object("cases")
                            .integer("page"))
                    .contains(7);
            assertThat(ui.ask("case?problem=A&case=400").flag("dropped")).isTrue();
            ui.tell("run", onCase("400"));
            ui.awaitVerdict("A", "WA");
            assertThat(ui.ask("case?problem=A&case=400").object("output").text("text"))
                    .contains("400");
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in for an editor is a shell script")
    void aSaveEndsTheRunAndStoppingEndsAllButTheEditor(@TempDir Path folder) throws IOException {
        Cli.needs("setsid");
        Cli cli = workspace(folder);
        Path editor = cli.writeScript(
                "editor", "echo \"$1\" >opened; env -i setsid sh -c 'echo $$ >editor.pid; exec sleep 60' &");
        try (Ui ui = new Ui(cli, "--editor", editor.toString())) {
            ui.awaitVerdict("A", "AC");
            ui.tell("open", Map.of("problem", "A", "what", "source"));
            ProcessHandle opened = processIn(cli, "editor.pid");
            assertThat(cli.read("opened")).endsWith("problems/A/Main.c\n");

            ProcessHandle first = sleeper(cli, "first.pid");
            ProcessHandle second = sleeper(cli, "second.pid");
            assertThat(first.isAlive()).isFalse();
            ui.running.stop();
            ui.running.finish();
            assertThat(second.isAlive()).isFalse();
            assertThat(opened.info().command()).as("the editor").isPresent();
            opened.destroy();
        }
    }

    private static ProcessHandle sleeper(Cli cli, String file) {
        cli.write(
                "problems/A/Main.c",
                Programs.c("FILE *f = fopen(\"" + cli.folder.resolve(file)
                        + "\", \"w\"); fprintf(f, \"%d\\n\", getpid()); fclose(f); sleep(60);"));
        return processIn(cli, file);
    }

    private static ProcessHandle processIn(Cli cli, String file) {
        Cli.await(() -> Files.exists(cli.folder.resolve(file)) && cli.read(file).endsWith("\n"));
        return ProcessHandle.of(Long.parseLong(cli.read(file).strip())).orElseThrow();
    }

    @Test
    void everyWordOfThePageExistsInBothLanguages() throws IOException {
        Path page = Path.of("src/main/resources/primejudge/page");
        Set<String> known = Pattern.compile("(\\w+): \\[\\s*\"[^\"]+\",\\s*\"[^\"]+\",?\\s*]")
                .matcher(Files.readString(page.resolve("words.js")))
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        Pattern use = Pattern.compile("\\b(?:t\\(|block\\(|dialogFrame\\(\\s*|button\\(\"[^\"]*\", )\"(\\w+)\"");
        List<String> used =
                new ArrayList<>(Stream.of(Verdict.values()).map(Verdict::name).toList());
        Stream.of(SubmitPreparation.Reason.values()).map(Enum::name).forEach(used::add);
        Folders.files(page)
                .forEach(
                        file -> use.matcher(TextFiles.read(file)).results().forEach(found -> used.add(found.group(1))));
        assertThat(used).hasSizeGreaterThan(80).isSubsetOf(known);
    }
}
