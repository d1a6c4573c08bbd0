package primejudge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Workspace;
import primejudge.support.settings.Json;
import primejudge.testing.Cli;

/** The project's own problems. The limit is loose, because this checks answers on a machine that may be busy. */
class StoredCasesIT {
    private final Workspace workspace = Workspace.around(Cli.CHECKOUT);

    @TestFactory
    Stream<DynamicTest> everyCaseIsAccepted(@TempDir Path folder) {
        Path report = folder.resolve("report.json");
        Cli.Result run = new Cli(Cli.CHECKOUT).run("test", "--time-limit", "60s", "--json", report.toString());
        assertThat(report).as(run.all()).exists();
        return Json.read(report).objects("problems").stream()
                .flatMap(problem -> problem.objects("cases").stream()
                        .map(result -> DynamicTest.dynamicTest(
                                problem.requiredText("id") + " " + result.requiredText("name"),
                                () -> assertThat(result.requiredText("verdict"))
                                        .as(result.requiredText("message"))
                                        .isEqualTo("AC"))));
    }

    /** Bundling also holds each file to its judge's Java: 5 for POJ and HDU, 8 for UVa and Luogu. */
    @TestFactory
    Stream<DynamicTest> committedBundlesAreCurrent() {
        return workspace.problemIds().stream()
                .map(workspace::problem)
                .map(problem -> DynamicTest.dynamicTest(problem.id(), () -> {
                    String text = new ProgramBuilder(workspace)
                            .submission(problem.requiredSolution(), problem.rules(), "Main")
                            .text();
                    assertThat(workspace.submitFolder(problem.id()).resolve("Main.java"))
                            .as("run 'judge bundle --all'")
                            .hasContent(text);
                    // The seven problems that the project began with.
                    if (Files.exists(problem.folder().resolve("accepted/Textbook.java"))) {
                        assertThat(text.length()).isLessThan(20_000);
                    }
                    if (!problem.id().startsWith("LC-")) {
                        assertThat(problem.judge().java())
                                .isEqualTo(problem.id().matches("(POJ|HDU).*") ? 5 : 8);
                    }
                }));
    }
}
