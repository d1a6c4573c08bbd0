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
 * The result of running a solution and an interactor, each reading what the other writes.
 *
 * @param interactorFirst whether the interactor had ended while the solution still ran
 */
public record Interaction(RunResult solution, RunResult interactor, boolean interactorFirst, String transcript) {
    /**
     * Runs both programs. The solution is stopped as soon as the interactor ends with a result that {@code accepts}
     * rejects.
     *
     * @param hidesClosing whether the interactor sees end of input only when the solution exits, and not when it closes
     *     its output
     */
    public static Interaction run(
            Invocation solution, Invocation interactor, boolean hidesClosing, Predicate<RunResult> accepts) {
        Supervisor interactorSide = new Supervisor(interactor.launchRequest(Optional.empty(), Optional.empty()));
        Supervisor solutionSide;
        try {
            solutionSide = new Supervisor(solution.launchRequest(Optional.empty(), Optional.empty()));
        } catch (RuntimeException e) {
            interactorSide.await(Supervisor.ABANDONED);
            throw e;
        }
        Transcript transcript = new Transcript(solution.program().keepsFullEvidence() ? 100 : 10);
        PipeRelay toInteractor = new PipeRelay(
                solutionSide.child(), interactorSide.child(), transcript, Transcript.SOLUTION, hidesClosing);
        PipeRelay toSolution =
                new PipeRelay(interactorSide.child(), solutionSide.child(), transcript, Transcript.INTERACTOR, false);
        long start = System.nanoTime();
        // Each side's clock stops while the other is working. If both are waiting, the solution's clock runs.
        ActivityClock interactorBusy = new ActivityClock(interactorSide.child(), ChildProcess.Activity.BUSY);
        ActivityClock solutionWaiting = new ActivityClock(solutionSide.child(), ChildProcess.Activity.WAITING);
        ActivityClock solutionBusy = new ActivityClock(solutionSide.child(), ChildProcess.Activity.BUSY);
        LongSupplier interactorMillis = () -> Math.max(interactorBusy.millis(), interactorSide.cpuMillis());

        CompletableFuture<RunResult> interactorFuture = CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return RunResult.of(interactor, interactorSide.await(new Supervisor.RunContext() {
                            @Override
                            public long excusedMillis() {
                                interactorBusy.sample();
                                long solutionWallMillis =
                                        (toInteractor.senderEndedAt().orElse(System.nanoTime()) - start) / 1_000_000;
                                return Math.max(0, solutionWallMillis - interactorMillis.getAsLong());
                            }
                        }));
                    } finally {
                        toSolution.senderEnded();
                    }
                },
                task -> new Thread(task, "interactor").start());

        Termination termination;
        try {
            termination = solutionSide.await(new Supervisor.RunContext() {
                @Override
                public long otherOutputBytes() {
                    return toInteractor.bytes();
                }

                @Override
                public long excusedMillis() {
                    solutionWaiting.sample();
                    solutionBusy.sample();
                    // Passing through the harness makes each message slower than it is on a judge.
                    return interactorMillis.getAsLong() + Math.min(toInteractor.messages(), toSolution.messages()) / 2;
                }

                @Override
                public long idleMillis() {
                    return Math.min(solutionWaiting.millis(), interactorMillis.getAsLong());
                }

                @Override
                public boolean abandoned() {
                    return interactorFuture.isDone()
                            && (interactorFuture.isCompletedExceptionally() || !accepts.test(interactorFuture.join()));
                }
            });
        } finally {
            toInteractor.senderEnded();
        }
        RunResult interactorResult;
        try {
            interactorResult = interactorFuture.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        toInteractor.finish();
        toSolution.finish();
        boolean interactorFirst = toSolution.senderEndedAt().orElseThrow()
                        - toInteractor.senderEndedAt().orElseThrow()
                < 0;
        RunResult solutionResult = RunResult.of(solution, termination);
        boolean bothWaited = termination.exceeded().equals(Optional.of(Termination.Limit.WALL))
                && !interactorFirst
                && solutionBusy.millis() < solution.limits().timeMillis();
        return new Interaction(
                bothWaited
                        ? solutionResult.withAdvice("Both sides were waiting. Flush the output after each question.")
                        : solutionResult,
                interactorResult,
                interactorFirst,
                transcript.text());
    }
}
