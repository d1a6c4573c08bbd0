package primejudge.verdict;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.problem.Authoring;
import primejudge.problem.Catalog;
import primejudge.problem.Limits;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.Sources;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.text.Quantities;

/**
 * A source to judge on some cases of a problem.
 *
 * @param limits those for the source's language
 * @param notes for the report
 * @param fault why the problem cannot be judged at all; its one case then only stands in
 */
public record Assignment(
        Problem problem, Path source, Limits limits, List<TestCase> cases, List<String> notes, Optional<String> fault) {
    public static Assignment of(Problem problem, Path source, List<TestCase> cases, Catalog catalog) {
        Limits limits = problem.rules()
                .limits(Sources.of(source, catalog, problem.rules()).language(), 0);
        List<String> notes = problem.rules().isDebug()
                ? List.of("This is a debug build, with the limits relaxed to " + Quantities.time(limits.timeMillis())
                        + " and " + Quantities.size(limits.memoryBytes()) + ".")
                : List.of();
        Assignment assignment = new Assignment(problem, source, limits, List.copyOf(cases), notes, Optional.empty());
        return problem.rules().has(Rules.DERIVED_TIME) && !problem.rules().has(Rules.TIME)
                ? assignment.withNote("The package states no time limit, so " + Quantities.time(limits.timeMillis())
                        + " stood in; 'judge verify " + problem.id() + "' derives the real one.")
                : assignment;
    }

    /** So that it takes its place in the reports, as JE, while the other problems are judged. */
    public static Assignment unjudgeable(String id, Workspace workspace, UserError fault) {
        Path folder = workspace.problemFolder(id);
        Problem.Home home = new Problem.Home(
                id, folder.resolve(Problem.FILE_NAME), Problem.Listing.NONE, Optional.empty(), List.of());
        return new Assignment(
                new Problem(home, workspace.rules(), Authoring.NONE, workspace.testFolder(id)),
                folder,
                Rules.DEFAULT_LIMITS,
                List.of(new TestCase.Stored("problem", home.file(), Optional.empty())),
                List.of(),
                Optional.of(fault.getMessage()));
    }

    public Assignment withCases(List<TestCase> chosen) {
        return new Assignment(problem, source, limits, List.copyOf(chosen), notes, fault);
    }

    public Assignment withNote(String note) {
        return new Assignment(
                problem,
                source,
                limits,
                cases,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                fault);
    }
}
