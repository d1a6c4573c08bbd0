package primejudge.watch;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import primejudge.cache.Cache;
import primejudge.compile.PrecompiledHeader;
import primejudge.compile.ProgramBuilder;
import primejudge.support.UserError;
import primejudge.support.files.FileDependencies;
import primejudge.support.terminal.Terminal;
import primejudge.verdict.FailedCases;
import primejudge.verdict.JudgePlan;
import primejudge.verdict.JudgeTask;
import primejudge.verdict.ProblemResult;

/** Judges again after every save, in one JVM so that the compiler stays warm. */
public final class Watcher {

    /** What to judge. The plan is read again for each round. */
    public interface Job {
        JudgePlan plan();

        List<ProblemResult> judge(List<JudgeTask> tasks, ProgramBuilder builder);

        /** Returns the report files, whose writing must not count as a save. */
        List<Path> outputs();
    }

    private final Job job;
    private final Terminal terminal;
    private final FilePoller poller = new FilePoller(this::onFilesChanged);
    private final WatchedFiles watched = new WatchedFiles(poller);
    private final Semaphore saves = new Semaphore(0);
    private final Map<String, FailedCases> failedByProblem = new HashMap<>();

    public Watcher(Job job, Terminal terminal) {
        this.job = job;
        this.terminal = terminal;
    }

    /** Runs until interrupted. An error in the first plan is thrown; one that a later edit causes is only printed. */
    public void run() throws InterruptedException {
        JudgePlan first = job.plan();
        Cache cache = Cache.of(first.workspace());
        watch(first, Long.MAX_VALUE);
        poller.start();
        while (true) {
            // Files that were saved together make one round.
            poller.pollNow(watched.roots());
            saves.drainPermits();
            cache.releaseEntries();
            terminal.clearScreen("Judged at "
                    + LocalTime.now(ZoneId.systemDefault())
                            .truncatedTo(ChronoUnit.SECONDS)
                            .format(DateTimeFormatter.ISO_LOCAL_TIME));
            try {
                judgeOnce(cache);
            } catch (UserError e) {
                terminal.note("judge: " + e.getMessage());
            }
            PrecompiledHeader.startRequested();
            terminal.note("Watching for changes; Ctrl-C stops.");
            saves.acquire();
        }
    }

    private void judgeOnce(Cache cache) {
        long started = System.currentTimeMillis();
        JudgePlan plan = job.plan();
        watch(plan, started);
        ProgramBuilder builder = new ProgramBuilder(plan.workspace(), cache);
        try {
            rememberFailures(job.judge(failedFirst(plan.tasks()), builder));
        } finally {
            watched.add(builder.dependencies(), started);
        }
    }

    private void watch(JudgePlan plan, long sinceMillis) {
        watched.add(plan.workspace().dependencies(), sinceMillis);
        Set<Path> sources = new HashSet<>();
        for (JudgeTask task : plan.tasks()) {
            FileDependencies dependencies = task.error().isPresent()
                    ? plan.workspace().dependenciesOfUnreadable(task.problem().id())
                    : task.problem().dependencies();
            watched.add(dependencies.add(task.problem().testFolder()), sinceMillis);
            sources.add(task.source().toAbsolutePath().normalize());
        }
        poller.prioritize(watched.roots().stream()
                .filter(root -> sources.stream().anyMatch(source -> source.startsWith(root)))
                .collect(Collectors.toSet()));
    }

    private void onFilesChanged(Set<Path> files) {
        if (files.stream()
                .anyMatch(file -> watched.includes(file) && !job.outputs().contains(file))) {
            saves.release();
        }
    }

    private List<JudgeTask> failedFirst(List<JudgeTask> tasks) {
        return tasks.stream()
                .map(task -> task.withCases(
                        task.cases().stream().sorted(failedOf(task).first()).toList()))
                .sorted(Comparator.comparing(
                        task -> !failedOf(task).contains(task.cases().get(0))))
                .toList();
    }

    private FailedCases failedOf(JudgeTask task) {
        return failedByProblem.computeIfAbsent(task.problem().id(), id -> new FailedCases());
    }

    private void rememberFailures(List<ProblemResult> results) {
        results.forEach(problem -> problem.cases().forEach(failedOf(problem.task())::record));
    }
}
