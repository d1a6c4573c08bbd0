package primejudge.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import primejudge.cli.option.RuleOptions;
import primejudge.cli.option.Subject;
import primejudge.problem.Catalog;
import primejudge.problem.Problem;
import primejudge.problem.Sources;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.verdict.Assignment;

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

    List<Assignment> assignments(Workspace workspace) {
        if (source != null || tests != null) {
            return List.of(assign(single(workspace)));
        }
        if (!words.isEmpty()) {
            Set<List<Object>> seen = new HashSet<>();
            return words.stream()
                    .map(Subject::of)
                    .filter(subject -> seen.add(
                            List.of(subject.problem().id(), subject.problem().solution())))
                    .map(this::assign)
                    .toList();
        }
        List<String> ids = workspace.requiredProblemIds();
        List<Assignment> assignments = new ArrayList<>();
        for (String id : ids) {
            try {
                assignments.add(assign(Subject.of(workspace, id)));
            } catch (UserError fault) {
                if (ids.size() == 1) {
                    throw fault;
                }
                rules.check(workspace);
                assignments.add(Assignment.unjudgeable(id, workspace, fault));
            }
        }
        return assignments;
    }

    private Subject single(Workspace workspace) {
        if (words.size() > 1) {
            throw new UserError("--source and --tests go with one problem, or with each other");
        }
        if (!words.isEmpty()) {
            return source == null
                    ? Subject.of(words.get(0))
                    : Subject.of(words.get(0)).withSource(source);
        }
        if (source == null) {
            return Subject.of(null);
        }
        return tests != null
                ? Subject.loose(workspace, source)
                : Subject.here().map(here -> here.withSource(source)).orElseGet(() -> Subject.of(source.toString()));
    }

    private Assignment assign(Subject subject) {
        Problem stated = rules.applyTo(subject.problem(), subject.workspace());
        Problem problem = tests == null ? stated : stated.withTests(tests);
        Catalog catalog = subject.workspace().catalog();
        if (subject.isLoose()) {
            // A source in no known language is the likelier fault than a folder without cases.
            Sources.of(subject.source(), catalog, problem.rules());
        }
        List<TestCase> cases = problem.casesToJudge();
        Assignment all = Assignment.of(problem, problem.requiredSolution(), cases, catalog);
        return subject.isLoose() && tests == null ? CasesBeside.narrow(all, catalog) : all;
    }
}
