package primejudge.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import primejudge.problem.Language;
import primejudge.problem.Problem;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.scaffold.Starter;
import primejudge.support.UserError;

/**
 * A problem as its files were when they were last read.
 *
 * @param problem absent if its settings cannot be read
 * @param error why it cannot be judged; empty if it can, or merely has no cases yet
 * @param untouched whether its solution is still the unedited template
 */
public record LoadedProblem(
        Optional<Problem> problem, Optional<Language> language, List<TestCase> cases, String error, boolean untouched) {
    static final LoadedProblem EMPTY = new LoadedProblem(Optional.empty(), Optional.empty(), List.of(), "", false);

    /** Reads the problem, catching any error. Listing the cases can be slow, so it is done only {@code withCases}. */
    static LoadedProblem read(Supplier<Workspace> workspaceSupplier, String id, boolean withCases) {
        Optional<Problem> read = Optional.empty();
        Optional<Language> language = Optional.empty();
        List<TestCase> cases = List.of();
        try {
            Workspace workspace = workspaceSupplier.get();
            Problem problem = workspace.problem(id);
            read = Optional.of(problem);
            cases = withCases ? problem.cases() : cases;
            language = Optional.of(problem.language(workspace.catalog()));
            problem.requireSupported();
            if (!cases.isEmpty()) {
                problem.requireJudgeable(cases);
            }
            return new LoadedProblem(read, language, cases, "", Starter.isUntouched(workspace, problem));
        } catch (RuntimeException e) {
            return new LoadedProblem(read, language, cases, UserError.explain(e), false);
        }
    }

    public Problem requiredProblem() {
        return problem.orElseThrow(() -> new UserError(error));
    }
}
