package primejudge.watch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import primejudge.cache.Cache;
import primejudge.compile.PrecompiledHeader;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Problem;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.terminal.Terminal;
import primejudge.verdict.CaseResult;
import primejudge.verdict.JudgeTask;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Verdict;

/** Judges again after every save, in one JVM so that the compiler stays warm. */
public final class Watcher {
    private static final long POLL_MILLIS = 15;

    /** What is judged, read anew for each round. */
    public interface Job {
        Workspace workspace();

        List<JudgeTask> plan(Workspace workspace);

        List<ProblemResult> judge(List<JudgeTask> tasks, ProgramBuilder builder);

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
            long started = System.currentTimeMillis();
            Set<Path> known = Set.copyOf(watched);
            FileSnapshot before = snapshot(known);
            cache.releaseEntries();
            terminal.clearScreen("Judged at "
                    + LocalTime.now(ZoneId.systemDefault())
                            .truncatedTo(ChronoUnit.SECONDS)
                            .format(DateTimeFormatter.ISO_LOCAL_TIME));
            try {
                Workspace workspace = job.workspace();
                List<JudgeTask> tasks = job.plan(workspace);
                watch(workspace, tasks);
                ProgramBuilder builder = new ProgramBuilder(workspace, cache);
                try {
                    remember(job.judge(failedFirst(tasks), builder));
                } finally {
                    watched.addAll(builder.filesRead());
                }
            } catch (UserError e) {
                terminal.note("judge: " + e.getMessage());
            }
            PrecompiledHeader.startRequested();
            FileSnapshot judged = before.extendedBy(
                    snapshot(watched.stream()
                            .filter(path -> !known.contains(path))
                            .toList()),
                    started);
            terminal.note("Watching for changes; Ctrl-C stops.");
            awaitSave(judged);
        }
    }

    private void watch(Workspace workspace, List<JudgeTask> tasks) {
        watched.addAll(workspace.libraries());
        if (workspace.exists()) {
            watched.add(workspace.root().resolve(Workspace.SETTINGS_FILE));
        }
        for (JudgeTask task : tasks) {
            Problem problem = task.problem();
            watched.addAll(List.of(task.source(), problem.testFolder()));
            // A lone source has its folder in place of a problem.json, and a log written there is no save.
            if (!Files.isDirectory(problem.file())) {
                watched.add(problem.file());
            }
            watched.addAll(problem.programs());
        }
    }

    private void awaitSave(FileSnapshot judged) throws InterruptedException {
        FileSnapshot previous = judged;
        while (true) {
            long start = System.nanoTime();
            FileSnapshot now = snapshot(watched);
            // Only a state that has held for one poll counts: an editor may be half way through its save.
            if (!now.equals(judged) && now.equals(previous)) {
                return;
            }
            previous = now;
            Thread.sleep(Math.max(POLL_MILLIS, 10 * (System.nanoTime() - start) / 1_000_000));
        }
    }

    private FileSnapshot snapshot(Collection<Path> roots) {
        return FileSnapshot.of(
                roots, file -> job.outputs().contains(file.toAbsolutePath().normalize()));
    }

    private List<JudgeTask> failedFirst(List<JudgeTask> tasks) {
        return tasks.stream()
                .map(task -> task.withCases(task.cases().stream()
                        .sorted(Comparator.comparing(testCase -> !hasFailed(task, testCase)))
                        .toList()))
                .sorted(Comparator.comparing(
                        task -> !hasFailed(task, task.cases().get(0))))
                .toList();
    }

    private boolean hasFailed(JudgeTask task, TestCase testCase) {
        return failed.contains(List.of(task.problem().id(), testCase.name()));
    }

    /** A compile error says nothing about the cases. */
    private void remember(List<ProblemResult> results) {
        for (ProblemResult problem : results) {
            for (CaseResult result : problem.cases()) {
                List<String> key = List.of(problem.task().problem().id(), result.name());
                if (!result.failed()) {
                    failed.remove(key);
                } else if (result.verdict() != Verdict.CE) {
                    failed.add(key);
                }
            }
        }
    }
}
