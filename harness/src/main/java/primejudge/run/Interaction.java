package primejudge.run;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import primejudge.process.ChildProcess;
import primejudge.process.Termination;
import primejudge.process.supervision.Supervisor;

/**
 * A solution and an interactor, each reading what the other writes.
 *
 * @param interactorFirst whether the interactor had ended while the solution still ran
 */
public record Interaction(RunResult solution, RunResult interactor, boolean interactorFirst, String transcript) {
    /**
     * The solution is stopped as soon as the interactor ends with anything but {@code accepts}.
     *
     * @param hidesClosing whether the interactor is kept waiting by a solution that closes its output and runs on
     */
    public static Interaction run(
            Invocation solution, Invocation interactor, boolean hidesClosing, Predicate<RunResult> accepts) {
        Supervisor judgeSide = new Supervisor(interactor.launch(Optional.empty(), Optional.empty()));
        Supervisor solutionSide;
        try {
            solutionSide = new Supervisor(solution.launch(Optional.empty(), Optional.empty()));
        } catch (RuntimeException e) {
            judgeSide.await(Supervisor.ABANDONED);
            throw e;
        }
        Transcript transcript = new Transcript(solution.program().keepsFullEvidence() ? 100 : 10);
        PipeRelay questions =
                new PipeRelay(solutionSide.child(), judgeSide.child(), transcript, Transcript.SOLUTION, hidesClosing);
        PipeRelay replies =
                new PipeRelay(judgeSide.child(), solutionSide.child(), transcript, Transcript.INTERACTOR, false);
        long start = System.nanoTime();
        // Each side's clock stops while it waits for the other's own work; where both wait, the solution's runs.
        ActivityClock working = new ActivityClock(judgeSide.child(), ChildProcess.Activity.BUSY);
        ActivityClock waiting = new ActivityClock(solutionSide.child(), ChildProcess.Activity.WAITING);
        ActivityClock sleeping = new ActivityClock(solutionSide.child(), ChildProcess.Activity.BUSY);
        LongSupplier interactorMillis = () -> Math.max(working.millis(), judgeSide.cpuMillis());

        CompletableFuture<RunResult> verdict = CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return RunResult.of(interactor, judgeSide.await(new Supervisor.Surroundings() {
                            @Override
                            public long excusedMillis() {
                                working.sample();
                                long solutionLived =
                                        (questions.senderEndedAt().orElse(System.nanoTime()) - start) / 1_000_000;
                                return Math.max(0, solutionLived - interactorMillis.getAsLong());
                            }
                        }));
                    } finally {
                        replies.senderEnded();
                    }
                },
                task -> new Thread(task, "interactor").start());

        Termination ending;
        try {
            ending = solutionSide.await(new Supervisor.Surroundings() {
                @Override
                public long otherOutputBytes() {
                    return questions.bytes();
                }

                @Override
                public long excusedMillis() {
                    waiting.sample();
                    sleeping.sample();
                    // Passing through the harness makes each message slower than it is on a judge.
                    return interactorMillis.getAsLong() + Math.min(questions.messages(), replies.messages()) / 2;
                }

                @Override
                public long idleMillis() {
                    return Math.min(waiting.millis(), interactorMillis.getAsLong());
                }

                @Override
                public boolean abandoned() {
                    return verdict.isDone() && (verdict.isCompletedExceptionally() || !accepts.test(verdict.join()));
                }
            });
        } finally {
            questions.senderEnded();
        }
        RunResult said;
        try {
            said = verdict.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        questions.finish();
        replies.finish();
        boolean interactorFirst = replies.senderEndedAt().orElseThrow()
                        - questions.senderEndedAt().orElseThrow()
                < 0;
        RunResult outcome = RunResult.of(solution, ending);
        boolean bothWaited = ending.exceeded().equals(Optional.of(Termination.Bound.WALL))
                && !interactorFirst
                && sleeping.millis() < solution.limits().timeMillis();
        return new Interaction(
                bothWaited
                        ? outcome.withAdvice("Both sides were waiting. Flush the output after each question.")
                        : outcome,
                said,
                interactorFirst,
                transcript.text());
    }
}
