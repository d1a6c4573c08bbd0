package primejudge.verdict;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.problem.Catalog;
import primejudge.problem.Limits;
import primejudge.problem.Problem;
import primejudge.problem.ProblemTools;
import primejudge.problem.Rules;
import primejudge.problem.Sources;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.text.Quantities;

/**
 * A source to judge on some cases of a problem.
 *
 * @param limits the limits for the source's language
 * @param notes warnings for the report
 * @param error why the problem cannot be judged at all; its only case is then a placeholder
 */
public record JudgeTask(
        Problem problem, Path source, Limits limits, List<TestCase> cases, List<String> notes, Optional<String> error) {
    public static JudgeTask of(Problem problem, Path source, List<TestCase> cases, Catalog catalog) {
        Limits limits = problem.rules()
                .limits(Sources.of(source, catalog, problem.rules()).language(), 0);
        List<String> notes = problem.rules().isDebug()
                ? List.of("This is a debug build, with the limits relaxed to " + Quantities.time(limits.timeMillis())
                        + " and " + Quantities.size(limits.memoryBytes()) + ".")
                : List.of();
        JudgeTask task = new JudgeTask(problem, source, limits, List.copyOf(cases), notes, Optional.empty());
        return problem.rules().pendingTimeLimitRule().isPresent()
                ? task.withNote("The package states no time limit, so " + Quantities.time(limits.timeMillis())
                        + " was used instead; 'judge verify " + problem.id() + "' derives the real one.")
                : task;
    }

    /** Creates a task that is reported as JE, so that the other problems can still be judged. */
    public static JudgeTask unjudgeable(String id, Workspace workspace, UserError error) {
        Path folder = workspace.problemFolder(id);
        Problem.Origin origin = new Problem.Origin(
                id, folder.resolve(Problem.FILE_NAME), Problem.Metadata.NONE, Optional.empty(), false, List.of());
        return new JudgeTask(
                new Problem(origin, workspace.rules(), ProblemTools.NONE, workspace.testFolder(id)),
                folder,
                Rules.DEFAULT_LIMITS,
                List.of(new TestCase.Stored("problem", origin.file(), Optional.empty())),
                List.of(),
                Optional.of(error.getMessage()));
    }

    public JudgeTask withCases(List<TestCase> chosen) {
        return new JudgeTask(problem, source, limits, List.copyOf(chosen), notes, error);
    }

    public JudgeTask withNote(String note) {
        return new JudgeTask(
                problem,
                source,
                limits,
                cases,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                error);
    }
}
