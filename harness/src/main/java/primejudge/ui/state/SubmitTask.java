package primejudge.ui.state;

import java.util.Optional;
import primejudge.compile.ProgramBuilder;
import primejudge.submit.BrowserSubmission;
import primejudge.submit.SubmitPreparation;
import primejudge.support.UserError;
import primejudge.support.system.Cancellation;

/** Runs {@code judge submit} for the page, which shows its test run. It submits through the browser if it can. */
public final class SubmitTask extends BackgroundTask {
    private static final long WAIT_MILLIS = 60_000;

    private final boolean force;
    private final boolean copyOnly;

    private volatile Optional<SubmitPreparation.Ready> ready = Optional.empty();
    private volatile Optional<SubmitPreparation.Reason> refusal = Optional.empty();

    SubmitTask(LiveWorkspace live, ProblemState problemState, boolean force, boolean copyOnly) {
        super(live, problemState, Stage.TESTING);
        this.force = force;
        this.copyOnly = copyOnly;
    }

    /** Returns how to submit through a browser extension; empty if the file has to be pasted. */
    public static Optional<BrowserSubmission> browserSubmissionOf(LoadedProblem loaded) {
        try {
            return loaded.language().map(language -> BrowserSubmission.of(loaded.requiredProblem(), language));
        } catch (UserError noExtensionCan) {
            return Optional.empty();
        }
    }

    public boolean copyOnly() {
        return copyOnly;
    }

    public Optional<SubmitPreparation.Ready> ready() {
        return ready;
    }

    public Optional<SubmitPreparation.Reason> refusal() {
        return refusal;
    }

    @Override
    Stage perform(ProgramBuilder builder) {
        Optional<BrowserSubmission> browserSubmission = copyOnly
                ? Optional.empty()
                : browserSubmissionOf(state.snapshot().loaded());
        try {
            ready = Optional.of(prepare(builder));
        } catch (SubmitPreparation.Refusal e) {
            refusal = Optional.of(e.reason);
            return endWith(Stage.REFUSED, e.getMessage());
        }
        Cancellation.check();
        if (browserSubmission.isEmpty()) {
            return Stage.READY;
        }
        setStage(Stage.WAITING);
        browserSubmission.get().send(ready.get().text(), Optional.empty(), WAIT_MILLIS, this);
        return endWith(Stage.SENT, "");
    }

    /** Tests and bundles the solution. Debug mode is turned off, since its AC says nothing about the limits. */
    private SubmitPreparation.Ready prepare(ProgramBuilder builder) throws SubmitPreparation.Refusal {
        state.pause();
        try {
            state.force();
            state.setDebug(false);
            live.reschedule();
            ProblemState.Run run = state.nextRun();
            return new SubmitPreparation(run.problem, builder, this).prepare(run, force);
        } finally {
            state.resume();
            live.reschedule();
        }
    }
}
