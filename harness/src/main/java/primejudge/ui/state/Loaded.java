package primejudge.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import primejudge.problem.Language;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.Sources;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.scaffold.Starter;
import primejudge.support.UserError;

/**
 * A problem as its files were when they were last read.
 *
 * @param problem absent where its settings cannot be read
 * @param fault why it cannot be judged; empty if it can, or merely has no cases yet
 * @param untouched whether its solution is still the starter
 */
public record Loaded(
        Optional<Problem> problem, Optional<Language> language, List<TestCase> cases, String fault, boolean untouched) {
    static final Loaded NOTHING = new Loaded(Optional.empty(), Optional.empty(), List.of(), "", false);

    /** Listing the cases can take long, so it waits until they are wanted. */
    static Loaded read(Supplier<Workspace> home, String id, boolean withCases) {
        Optional<Problem> read = Optional.empty();
        Optional<Language> language = Optional.empty();
        List<TestCase> cases = List.of();
        try {
            Workspace workspace = home.get();
            Problem problem = workspace.problem(id);
            read = Optional.of(problem);
            cases = withCases ? problem.cases() : cases;
            language = Optional.of(Sources.of(problem.requiredSolution(), workspace.catalog(), problem.rules())
                    .language());
            problem.requireSupported();
            if (!cases.isEmpty()) {
                problem.requireJudgeable(cases);
            }
            return new Loaded(read, language, cases, "", Starter.isUntouched(workspace, problem));
        } catch (RuntimeException e) {
            return new Loaded(read, language, cases, UserError.explain(e), false);
        }
    }

    public Problem requiredProblem() {
        return problem.orElseThrow(() -> new UserError(fault));
    }

    /** The files outside its cases on which a verdict depends, as far as they are known before a build. */
    List<Path> code() {
        return problem.stream()
                .flatMap(own -> Stream.of(
                        own.programs(),
                        own.rules().get(Rules.FILES).orElse(List.of()),
                        own.rules().get(Rules.LINKED).orElse(List.of())))
                .flatMap(List::stream)
                .toList();
    }
}
