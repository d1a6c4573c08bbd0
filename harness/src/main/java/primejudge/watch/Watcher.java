package primejudge.watch;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import primejudge.build.Builder;
import primejudge.build.Cache;
import primejudge.problem.CheckerSpec;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.files.Folders;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.PathNames;
import primejudge.verdict.Assignment;
import primejudge.verdict.CaseResult;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Verdict;

/** Judges again after every save, in one JVM so that the compiler stays warm. */
public final class Watcher {
    private static final long POLL_MILLIS = 15;

    /** What is judged, read anew for each round. */
    public interface Job {
        Workspace workspace();

        List<Assignment> plan(Workspace workspace);

        List<ProblemResult> judge(List<Assignment> assignments, Builder builder);

        /** The reports, whose writing must not count as a save. */
        List<Path> outputs();
    }

    private final Job job;
    private final Terminal terminal;
    private final Set<Path> watched = new HashSet<>();
    private final Set<List<String>> failed = new HashSet<>();

    public Watcher(Job job, Terminal terminal) {
        this.job = job;
        this.terminal = terminal;
    }

    /** Runs until it is interrupted. A fault in the call ends it at once; one that an edit brings is only shown. */
    public void run() throws InterruptedException {
        Workspace first = job.workspace();
        Cache cache = Cache.of(first);
        watch(first, job.plan(first));
        while (true) {
            Snapshot judged = snapshot();
            try {
                Workspace workspace = job.workspace();
                List<Assignment> assignments = job.plan(workspace);
                watch(workspace, assignments);
                remember(job.judge(failedFirst(assignments), new Builder(workspace, cache)));
            } catch (UserError e) {
                terminal.note("judge: " + e.getMessage());
            }
            terminal.note("Watching for changes; Ctrl-C stops.");
            awaitSave(judged);
        }
    }

    private void watch(Workspace workspace, List<Assignment> assignments) {
        watched.addAll(workspace.libraries());
        if (workspace.exists()) {
            watched.add(workspace.root().resolve(Workspace.SETTINGS_FILE));
        }
        for (Assignment assignment : assignments) {
            Problem problem = assignment.problem();
            watched.addAll(List.of(assignment.source(), problem.file(), problem.testFolder()));
            problem.rules().get(Rules.INTERACTOR).ifPresent(watched::add);
            if (problem.rules().get(Rules.CHECKER).orElse(null) instanceof CheckerSpec.Program checker) {
                watched.add(checker.source());
            }
            Folders.list(assignment.source().toAbsolutePath().getParent()).stream()
                    .filter(file -> Set.of("h", "hpp").contains(PathNames.extension(file)))
                    .forEach(watched::add);
        }
    }

    private void awaitSave(Snapshot judged) throws InterruptedException {
        Snapshot previous = judged;
        while (true) {
            long start = System.nanoTime();
            Snapshot now = snapshot();
            // Only a state that has held for one poll counts: an editor may be half way through its save.
            if (!now.equals(judged) && now.equals(previous)) {
                return;
            }
            previous = now;
            Thread.sleep(Math.max(POLL_MILLIS, 10 * (System.nanoTime() - start) / 1_000_000));
        }
    }

    private Snapshot snapshot() {
        return Snapshot.of(
                watched, file -> job.outputs().contains(file.toAbsolutePath().normalize()));
    }

    private List<Assignment> failedFirst(List<Assignment> assignments) {
        return assignments.stream()
                .map(assignment -> assignment.withCases(assignment.cases().stream()
                        .sorted(Comparator.comparing(testCase -> !hasFailed(assignment, testCase)))
                        .toList()))
                .sorted(Comparator.comparing(
                        assignment -> !hasFailed(assignment, assignment.cases().get(0))))
                .toList();
    }

    private boolean hasFailed(Assignment assignment, TestCase testCase) {
        return failed.contains(List.of(assignment.problem().id(), testCase.name()));
    }

    /** A compile error says nothing about the cases. */
    private void remember(List<ProblemResult> results) {
        for (ProblemResult problem : results) {
            for (CaseResult result : problem.cases()) {
                List<String> key = List.of(problem.assignment().problem().id(), result.name());
                if (result.verdict() == Verdict.AC) {
                    failed.remove(key);
                } else if (result.verdict() != Verdict.CE) {
                    failed.add(key);
                }
            }
        }
    }
}
