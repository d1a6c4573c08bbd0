package primejudge.ui.state;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Cache;
import primejudge.compile.Builder;
import primejudge.compile.PrecompiledHeader;
import primejudge.problem.Problem;
import primejudge.support.UserError;
import primejudge.support.system.Cancellation;
import primejudge.support.system.Shutdown;
import primejudge.verdict.Assignment;
import primejudge.verdict.Judging;

/** Judges one problem at a time, the one that was saved or chosen last. Newer work ends the run that is under way. */
final class Lane {
    private record Running(Standing.Run run, Cancellation cancellation) {}

    private final Contest contest;
    private final Cache cache;
    private final List<Process> precompilers = new CopyOnWriteArrayList<>();
    private Optional<Running> running = Optional.empty();

    Lane(Contest contest, Cache cache) {
        this.contest = contest;
        this.cache = cache;
    }

    void start() {
        Shutdown.first(() -> precompilers.forEach(process -> {
            process.destroy();
            process.onExit().join();
        }));
        new Thread(this::work, "judging").start();
    }

    /** Call this after anything that may have made or spoilt work. */
    synchronized void reconsider() {
        running.filter(now -> now.run().isObsolete()
                        || mostUrgent()
                                .filter(next ->
                                        next.urgency() > now.run().standing().urgency())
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
            Optional<Standing> next = mostUrgent();
            if (next.isEmpty()) {
                precompilers.removeIf(process -> !process.isAlive());
                precompilers.addAll(PrecompiledHeader.startWanted());
                wait();
            }
            running = next.flatMap(Standing::takeWork).map(run -> new Running(run, new Cancellation()));
        }
        return running.get();
    }

    private Optional<Standing> mostUrgent() {
        return contest.standings().stream().filter(Standing::hasWork).max(Comparator.comparing(Standing::urgency));
    }

    private void perform(Standing.Run run) {
        long started = System.currentTimeMillis();
        Optional<Builder> builder = Optional.empty();
        try {
            cache.release();
            builder = Optional.of(new Builder(contest.workspace(), cache));
            judge(run, builder.get());
        } catch (Cancellation.Cancelled e) {
            throw e;
        } catch (RuntimeException | Error e) {
            Shutdown.pauseIfBegun();
            run.failed(UserError.explain(e));
        } finally {
            builder.ifPresent(used -> contest.dependsOn(run.standing(), used.filesRead(), started));
        }
    }

    private static void judge(Standing.Run run, Builder builder) {
        Problem problem = run.problem;
        if (!run.cases.isEmpty()) {
            Assignment assignment = Assignment.of(
                    problem,
                    problem.requiredSolution(),
                    run.cases,
                    builder.workspace().catalog());
            Judging.run(List.of(assignment), builder, Judging.defaultJobs(), false, run);
            return;
        }
        try {
            builder.reading(problem.decoder()).build(problem.requiredSolution(), problem.rules());
            run.built("");
        } catch (CompileException failure) {
            run.built(failure.getMessage());
        }
    }
}
