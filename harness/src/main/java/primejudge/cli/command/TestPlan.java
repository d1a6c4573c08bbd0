package primejudge.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import primejudge.cli.option.ProblemArgument;
import primejudge.cli.option.RuleOptions;
import primejudge.problem.Catalog;
import primejudge.problem.Problem;
import primejudge.problem.SiblingCases;
import primejudge.problem.Sources;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.text.Quantities;
import primejudge.verdict.JudgePlan;
import primejudge.verdict.JudgeTask;

/**
 * What {@code judge test} is asked to judge. Each {@link #read} loads the files again.
 *
 * @param targets the problem IDs and files; empty for all problems
 * @param source null unless --source was given
 * @param tests null unless --tests was given
 */
record TestPlan(List<String> targets, Path source, Path tests, RuleOptions rules) {

    JudgePlan read() {
        if (source == null && tests == null && targets.isEmpty()) {
            Workspace workspace = Workspace.current();
            return new JudgePlan(workspace, allProblems(workspace));
        }
        List<ProblemArgument> arguments =
                source != null || tests != null ? List.of(singleArgument()) : ProblemArgument.ofAll(targets);
        return new JudgePlan(
                arguments.get(0).workspace(),
                arguments.stream().map(this::toTask).toList());
    }

    private List<JudgeTask> allProblems(Workspace workspace) {
        List<String> ids = workspace.requiredProblemIds();
        List<JudgeTask> tasks = new ArrayList<>();
        for (String id : ids) {
            try {
                tasks.add(toTask(ProblemArgument.byId(workspace, id)));
            } catch (UserError error) {
                if (ids.size() == 1) {
                    throw error;
                }
                rules.check(workspace);
                tasks.add(JudgeTask.unjudgeable(id, workspace, error));
            }
        }
        return tasks;
    }

    private ProblemArgument singleArgument() {
        if (targets.size() > 1) {
            throw new UserError("--source and --tests go with one problem, or with each other");
        }
        if (!targets.isEmpty()) {
            return source == null
                    ? ProblemArgument.of(targets.get(0))
                    : ProblemArgument.of(targets.get(0)).withSource(source);
        }
        if (source == null) {
            return ProblemArgument.of(null);
        }
        return tests != null
                ? ProblemArgument.standalone(source)
                : ProblemArgument.ofCurrentFolder()
                        .map(here -> here.withSource(source))
                        .orElseGet(() -> ProblemArgument.of(source.toString()));
    }

    private JudgeTask toTask(ProblemArgument argument) {
        Problem stated = rules.applyTo(argument.problem(), argument.workspace());
        Problem problem = tests == null ? stated : stated.withTests(tests);
        Catalog catalog = argument.workspace().catalog();
        if (argument.isStandalone()) {
            // Report an unknown language first: it is a likelier mistake than a folder without cases.
            Sources.of(argument.source(), catalog, problem.rules());
        }
        List<TestCase> cases = problem.casesToJudge();
        JudgeTask all = JudgeTask.of(problem, problem.requiredSolution(), cases, catalog);
        List<TestCase> own =
                argument.isStandalone() && tests == null ? SiblingCases.ownCases(cases, all.source(), catalog) : cases;
        return own.size() == cases.size()
                ? all
                : all.withCases(own)
                        .withNote("Left out " + Quantities.count(cases.size() - own.size(), "case")
                                + " named after other sources; --tests takes a folder whole.");
    }
}
