package primejudge.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import primejudge.cli.option.ProblemArgument;
import primejudge.cli.option.RuleOptions;
import primejudge.problem.Catalog;
import primejudge.problem.Problem;
import primejudge.problem.Sources;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.verdict.JudgeTask;

/**
 * What {@code judge test} is asked to judge, read anew from the files each time.
 *
 * @param words the problems and files; none for all problems
 * @param source null unless --source was given
 * @param tests null unless --tests was given
 */
record TestPlan(List<String> words, Path source, Path tests, RuleOptions rules) {
    Workspace workspace() {
        List<Path> starts = new ArrayList<>(List.of(Path.of("")));
        Stream.concat(Stream.ofNullable(source), words.stream().map(Path::of).filter(Files::exists))
                .forEach(starts::add);
        return Workspace.around(starts.toArray(new Path[0]));
    }

    List<JudgeTask> assignments(Workspace workspace) {
        if (source != null || tests != null) {
            return List.of(assign(single(workspace)));
        }
        if (!words.isEmpty()) {
            Set<List<Object>> seen = new HashSet<>();
            return words.stream()
                    .map(ProblemArgument::of)
                    .filter(argument -> seen.add(
                            List.of(argument.problem().id(), argument.problem().solution())))
                    .map(this::assign)
                    .toList();
        }
        List<String> ids = workspace.requiredProblemIds();
        List<JudgeTask> tasks = new ArrayList<>();
        for (String id : ids) {
            try {
                tasks.add(assign(ProblemArgument.of(workspace, id)));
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

    private ProblemArgument single(Workspace workspace) {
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
                ? ProblemArgument.standalone(workspace, source)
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
