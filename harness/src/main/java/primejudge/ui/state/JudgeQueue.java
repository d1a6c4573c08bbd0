package primejudge.ui.state;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Cache;
import primejudge.compile.PrecompiledHeader;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Problem;
import primejudge.support.UserError;
import primejudge.support.system.Cancellation;
import primejudge.support.system.Shutdown;
import primejudge.verdict.JudgeTask;
import primejudge.verdict.ParallelJudge;

/** Judges one problem at a time, the most recently saved or chosen first. Newer work cancels the current run. */
final class JudgeQueue {
    private record Running(ProblemState.Run run, Cancellation cancellation) {}

    private final LiveWorkspace live;
    private final Cache cache;
    private final List<Process> precompilers = new CopyOnWriteArrayList<>();
    private Optional<Running> running = Optional.empty();

    JudgeQueue(LiveWorkspace live, Cache cache) {
        this.live = live;
        this.cache = cache;
    }

    void start() {
        Shutdown.first(() -> precompilers.forEach(process -> {
            process.destroy();
            process.onExit().join();
        }));
        new Thread(this::work, "judge queue").start();
    }

    /**
     * Wakes the queue, and cancels an obsolete or outranked run. Call it after anything that may add or outdate work.
     */
    synchronized void reschedule() {
        running.filter(now -> now.run().isObsolete()
                        || highestPriority()
                                .filter(next ->
                                        next.priority() > now.run().state().priority())
                                .isPresent())
                .ifPresent(now -> now.cancellation().request());
        notifyAll();
    }

    private void work() {
        try {
            while (true) {
                Running next = take();
                next.cancellation().run(() -> perform(next.run()));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized Running take() throws InterruptedException {
        running = Optional.empty();
        while (running.isEmpty()) {
            Optional<ProblemState> next = highestPriority();
            if (next.isEmpty()) {
                precompilers.removeIf(process -> !process.isAlive());
                precompilers.addAll(PrecompiledHeader.startRequested());
                wait();
            }
            running = next.flatMap(ProblemState::takeWork).map(run -> new Running(run, new Cancellation()));
        }
        return running.get();
    }

    private Optional<ProblemState> highestPriority() {
        return live.states().stream().filter(ProblemState::hasWork).max(Comparator.comparing(ProblemState::priority));
    }

    private void perform(ProblemState.Run run) {
        long started = System.currentTimeMillis();
        Optional<ProgramBuilder> builder = Optional.empty();
        try {
            cache.releaseEntries();
            builder = Optional.of(new ProgramBuilder(live.workspace(), cache));
            judge(run, builder.get());
        } catch (Cancellation.Cancelled e) {
            throw e;
        } catch (RuntimeException | Error e) {
            Shutdown.blockIfShuttingDown();
            run.failed(UserError.explain(e));
        } finally {
            builder.ifPresent(used -> live.watchDependencies(run.state(), used.dependencies(), started));
        }
    }

    private static void judge(ProblemState.Run run, ProgramBuilder builder) {
        Problem problem = run.problem;
        if (!run.cases.isEmpty()) {
            JudgeTask task = JudgeTask.of(
                    problem,
                    problem.requiredSolution(),
                    run.cases,
                    builder.workspace().catalog());
            ParallelJudge.run(List.of(task), builder, ParallelJudge.defaultJobs(), false, run);
            return;
        }
        try {
            builder.withDecoder(problem.decoder()).build(problem.requiredSolution(), problem.rules());
            run.built("");
        } catch (CompileException failure) {
            run.built(failure.getMessage());
        }
    }
}
