package primejudge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.support.path.PathNames;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.testing.Cli;
import primejudge.verdict.JudgeTask;
import primejudge.verdict.ParallelJudge;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.ProgressListener;

/** The project's own problems. The limit is loose, because this checks answers on a machine that may be busy. */
class StoredCasesIT {
    private final Workspace workspace = Workspace.enclosing(Cli.CHECKOUT);

    @TestFactory
    Stream<DynamicTest> everyStoredCaseIsAccepted() throws IOException {
        List<JudgeTask> tasks = workspace.problemIds().stream()
                .map(workspace::problem)
                .map(problem -> problem.with(Rules.NONE.with(Rules.TIME, 60_000L)))
                .map(problem -> JudgeTask.of(
                        problem,
                        problem.requiredSolution(),
                        problem.casesToJudge().stream()
                                .filter(TestCase.Stored.class::isInstance)
                                .toList(),
                        workspace.catalog()))
                .toList();
        Map<String, String> verdicts = new TreeMap<>();
        for (ProblemResult result :
                ParallelJudge.run(tasks, new ProgramBuilder(workspace), 2, false, ProgressListener.SILENT)) {
            result.cases()
                    .forEach(judged -> verdicts.put(
                            result.task().problem().id() + "/" + judged.name(),
                            judged.verdict() + " " + judged.message()));
        }
        return accepted(inputFiles(), verdicts);
    }

    /** Making the generated cases takes minutes, since the references are slow on purpose. */
    @TestFactory
    @Tag("full")
    Stream<DynamicTest> everyCaseIsAcceptedByTheCommand(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("report.json");
        Cli cli = new Cli(Cli.CHECKOUT);
        cli.useLauncher();
        Cli.Result run = cli.run("test", "--time-limit", "60s", "--json", report.toString());
        assertThat(report).as(run.all()).exists();
        Map<String, String> verdicts = new TreeMap<>();
        for (Fields problem : Json.read(report).objects("problems")) {
            problem.objects("cases")
                    .forEach(judged -> verdicts.put(
                            problem.requiredText("id") + "/" + judged.requiredText("name"),
                            judged.requiredText("verdict") + " " + judged.requiredText("message")));
        }
        List<String> expected = new ArrayList<>(inputFiles());
        for (String id : workspace.problemIds()) {
            Json.read(workspace.problemFolder(id).resolve("problem.json"))
                    .objects("generated")
                    .forEach(generated -> expected.add(id + "/" + generated.requiredText("name")));
        }
        return accepted(expected, verdicts);
    }

    /** Listed apart from the harness, so that a case that it drops is missed. */
    private static List<String> inputFiles() throws IOException {
        Path data = Cli.CHECKOUT.resolve("testdata");
        try (Stream<Path> files = Files.walk(data)) {
            return files.map(file -> PathNames.slashed(data.relativize(file)))
                    .filter(name -> name.endsWith(".in"))
                    .map(name -> name.replaceFirst("\\.in$", ""))
                    .toList();
        }
    }

    private static Stream<DynamicTest> accepted(List<String> expected, Map<String, String> verdicts) {
        assertThat(verdicts.keySet()).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
        return expected.stream()
                .map(name -> DynamicTest.dynamicTest(
                        name, () -> assertThat(verdicts.get(name)).startsWith("AC")));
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
