package primejudge.ui.state;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import primejudge.cache.Cache;
import primejudge.compile.ProgramBuilder;
import primejudge.support.UserError;
import primejudge.support.system.Cancellation;
import primejudge.support.system.Shutdown;
import primejudge.support.terminal.Messages;

/** A long-running job for one problem, on its own thread, that the user can stop. */
public abstract class BackgroundTask implements Messages {
    public enum Stage {
        BUILDING(true),
        SEARCHING(true),
        SHRINKING(true),
        TESTING(true),
        WAITING(true),
        FOUND(false),
        /** A search has run out of inputs, and none failed. */
        EXHAUSTED(false),
        READY(false),
        SENT(false),
        REFUSED(false),
        FAILED(false),
        STOPPED(false),
        /** Stopped because a file was saved. */
        OUTDATED(false);

        public final boolean busy;

        Stage(boolean busy) {
            this.busy = busy;
        }
    }

    final LiveWorkspace live;
    final ProblemState state;

    private final Cancellation cancellation = new Cancellation();
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private volatile Stage stage;
    private volatile Stage stageIfCancelled = Stage.STOPPED;
    private volatile String message = "";

    BackgroundTask(LiveWorkspace live, ProblemState state, Stage first) {
        this.live = live;
        this.state = state;
        stage = first;
    }

    /** Does the work, and returns the final stage. */
    abstract Stage perform(ProgramBuilder builder);

    public final Stage stage() {
        return stage;
    }

    /** Returns what it is waiting for, or why it failed or was refused. */
    public final String message() {
        return message;
    }

    public final List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public final void note(String text) {
        notes.add(text);
        live.changes.increment();
    }

    @Override
    public void warn(String text) {
        note(text);
    }

    @Override
    public final void waiting(String text) {
        message = text;
        live.changes.increment();
    }

    final void start(Cache cache) {
        new Thread(
                        () -> {
                            if (!cancellation.run(() -> setStage(performCatchingErrors(cache)))) {
                                setStage(endWith(stageIfCancelled, ""));
                            }
                        },
                        "background task")
                .start();
    }

    final void stop(Stage reason) {
        stageIfCancelled = reason;
        cancellation.request();
    }

    final void setStage(Stage next) {
        stage = next;
        live.changes.increment();
    }

    final Stage endWith(Stage last, String text) {
        message = text;
        return last;
    }

    private Stage performCatchingErrors(Cache cache) {
        try {
            cache.releaseEntries();
            return perform(new ProgramBuilder(live.workspace(), cache));
        } catch (RuntimeException | Error e) {
            Shutdown.blockIfShuttingDown();
            Cancellation.check();
            return endWith(Stage.FAILED, UserError.explain(e));
        }
    }
}
