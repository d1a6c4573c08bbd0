package primejudge.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import primejudge.cli.option.ProblemArgument;
import primejudge.cli.option.RuleOptions;
import primejudge.problem.Catalog;
import primejudge.problem.Problem;
import primejudge.problem.Sources;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.verdict.JudgePlan;
import primejudge.verdict.JudgeTask;

/**
 * What {@code judge test} is asked to judge, read anew from the files each time.
 *
 * @param words the problems and files; none for all problems
 * @param source null unless --source was given
 * @param tests null unless --tests was given
 */
record TestPlan(List<String> words, Path source, Path tests, RuleOptions rules) {

    JudgePlan read() {
        if (source == null && tests == null && words.isEmpty()) {
            Workspace workspace = Workspace.current();
            return new JudgePlan(workspace, allProblems(workspace));
        }
        List<ProblemArgument> arguments =
                source != null || tests != null ? List.of(single()) : ProblemArgument.ofAll(words);
        return new JudgePlan(
                arguments.get(0).workspace(),
                arguments.stream().map(this::assign).toList());
    }

    private List<JudgeTask> allProblems(Workspace workspace) {
        List<String> ids = workspace.requiredProblemIds();
        List<JudgeTask> tasks = new ArrayList<>();
        for (String id : ids) {
            try {
                tasks.add(assign(ProblemArgument.byId(workspace, id)));
            } catch (UserError fault) {
                if (ids.size() == 1) {
                    throw fault;
                }
                rules.check(workspace);
                tasks.add(JudgeTask.unjudgeable(id, workspace, fault));
            }
        }
        return tasks;
    }

    private ProblemArgument single() {
        if (words.size() > 1) {
            throw new UserError("--source and --tests go with one problem, or with each other");
        }
        if (!words.isEmpty()) {
            return source == null
                    ? ProblemArgument.of(words.get(0))
                    : ProblemArgument.of(words.get(0)).withSource(source);
        }
        if (source == null) {
            return ProblemArgument.of(null);
        }
        return tests != null
                ? ProblemArgument.standalone(source)
                : ProblemArgument.here()
                        .map(here -> here.withSource(source))
                        .orElseGet(() -> ProblemArgument.of(source.toString()));
    }

    private JudgeTask assign(ProblemArgument argument) {
        Problem stated = rules.applyTo(argument.problem(), argument.workspace());
        Problem problem = tests == null ? stated : stated.withTests(tests);
        Catalog catalog = argument.workspace().catalog();
        if (argument.isStandalone()) {
            // A source in no known language is the likelier fault than a folder without cases.
            Sources.of(argument.source(), catalog, problem.rules());
        }
        List<TestCase> cases = problem.casesToJudge();
        JudgeTask all = JudgeTask.of(problem, problem.requiredSolution(), cases, catalog);
        return argument.isStandalone() && tests == null ? SiblingCases.narrow(all, catalog) : all;
    }
}
