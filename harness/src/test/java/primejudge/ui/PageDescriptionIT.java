package primejudge.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import primejudge.support.settings.Fields;
import primejudge.testing.Cli;
import primejudge.testing.Programs;
import primejudge.testing.Ui;

/** The page's requests for input.spec and the search from it, without a browser. */
class PageDescriptionIT {
    private static final String SPEC = "problems/A/input.spec";
    private static final Map<String, Object> PROBLEM = Map.of("problem", "A");

    private static Cli workspace(Path folder) {
        Cli cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
        cli.write("problems/A/problem.json", "{\"timeLimit\": \"30s\"}");
        cli.write(
                "problems/A/Main.java",
                Programs.java("int n = new java.util.Scanner(System.in).nextInt(); System.out.println(n * n);"));
        cli.write("testdata/A/sample-1.in", "3\n");
        cli.write("testdata/A/sample-1.out", "9\n");
        return cli;
    }

    @Test
    void aSaveIsCheckedForConflictsAndJudgesNothingAgain(@TempDir Path folder) throws IOException {
        Cli cli = workspace(folder);
        try (Ui ui = new Ui(cli)) {
            Fields before = ui.awaitVerdict("A", "AC");
            assertThat(ui.tell("stress", PROBLEM).flag("canStart")).isFalse();
            Fields draft = file(ui);
            assertThat(draft.requiredText("text")).contains("<= ?");
            assertThat(cli.folder.resolve(SPEC)).doesNotExist();

            cli.write(SPEC, "# mine\n");
            ui.await("A", view -> !view.text("fileRevision").equals(before.text("fileRevision")));
            assertThat(ui.post("save-description", text("N", draft.requiredText("version")))
                            .statusCode())
                    .isEqualTo(409);
            ui.tell("save-description", text("N; 1 <= N <= 9", file(ui).requiredText("version")));
            assertThat(cli.read(SPEC)).isEqualTo("N; 1 <= N <= 9");
            assertThat(cli.read("problems/A/.removed/1/input.spec")).isEqualTo("# mine\n");
            assertThat(PageRequestsIT.revisionOfFirst(ui.awaitVerdict("A", "AC")))
                    .isEqualTo(PageRequestsIT.revisionOfFirst(before));
        }
    }

    @Test
    void aSearchShowsItsWarningsAndTakesANearbyReference(@TempDir Path folder) throws IOException {
        Cli cli = workspace(folder);
        cli.write(SPEC, "N; 3 <= N <= 100000");
        try (Ui ui = new Ui(cli)) {
            assertThat(ui.tell("stress", PROBLEM).flag("checksAnswers")).isFalse();
            Fields view = ui.await(
                    "A",
                    now -> !now.object("stress")
                            .object("search")
                            .texts("warnings")
                            .isEmpty());
            assertThat(view.object("stress").object("search").texts("warnings").get(0))
                    .contains("Main.java:", "overflows int");

            cli.write(SPEC, "N; 3 <= N <= 4");
            ui.await("A", now -> now.object("stress").requiredText("stage").equals("OUTDATED"));
            cli.write("problems/A/brute.py", "print(int(input()) ** 2)\n");
            assertThat(ui.ask("description?problem=A").object("readiness").flag("checksAnswers"))
                    .isTrue();
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a link needs a privilege there")
    void aDescriptionOrSampleOutsideTheWorkspaceIsRefused(@TempDir Path folder) throws IOException {
        Cli cli = workspace(folder.resolve("contest"));
        Path outside = cli.write("../outside.txt", "private\n");
        cli.link(SPEC, outside);
        try (Ui ui = new Ui(cli)) {
            assertThat(ui.post("save-description", text("N", "")).body()).contains("outside the workspace");
            assertReadingIsRefused(ui);
            Files.delete(cli.folder.resolve(SPEC));
            cli.write(SPEC, "N; 1 <= N <= 9");
            cli.link("testdata/A/sample-2.in", outside);
            assertReadingIsRefused(ui);
            assertThat(outside).hasContent("private");
        }
    }

    private static void assertReadingIsRefused(Ui ui) {
        assertThat(List.of(
                        ui.get("description?problem=A"),
                        ui.post("check-description", text("N; 1 <= N <= 9", "")),
                        ui.post("stress", PROBLEM)))
                .allSatisfy(reply -> assertThat(reply.body()).contains("outside the workspace"));
    }

    private static Fields file(Ui ui) {
        return ui.ask("description?problem=A").object("file");
    }

    private static Map<String, Object> text(String text, String version) {
        return Map.of("problem", "A", "text", text, "version", version);
    }
}
