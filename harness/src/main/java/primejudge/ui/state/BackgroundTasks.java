package primejudge.ui.state;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import primejudge.cache.Cache;
import primejudge.support.UserError;

/** The latest stress test and submission of each problem. One of each kind runs at a time. */
public final class BackgroundTasks {
    private final LiveWorkspace live;
    private final Cache stressCache;
    private final Cache submitCache;
    private final Map<String, StressTask> stress = new ConcurrentHashMap<>();
    private final Map<String, SubmitTask> submissions = new ConcurrentHashMap<>();

    BackgroundTasks(LiveWorkspace live, Cache stressCache, Cache submitCache) {
        this.live = live;
        this.stressCache = stressCache;
        this.submitCache = submitCache;
    }

    public Optional<StressTask> stressOf(String id) {
        return Optional.ofNullable(stress.get(id));
    }

    public Optional<SubmitTask> submissionOf(String id) {
        return Optional.ofNullable(submissions.get(id));
    }

    public void stress(ProblemState problemState, boolean checksAnswers) {
        start(stress, new StressTask(live, problemState, checksAnswers), stressCache, "the stress test");
    }

    public void submit(ProblemState problemState, boolean force, boolean copyOnly) {
        start(submissions, new SubmitTask(live, problemState, force, copyOnly), submitCache, "the submission");
    }

    /** Stops the stress test if it is running, and otherwise discards its result. */
    public void dismissStress(String id) {
        dismiss(stress, id, BackgroundTask.Stage.STOPPED);
    }

    public void dismissSubmission(String id) {
        dismiss(submissions, id, BackgroundTask.Stage.STOPPED);
    }

    /**
     * Stops or discards the tasks that a save has outdated: a submission always, since it must be what was tested, and
     * a stress test if the code changed.
     */
    void cancelOutdated(String id, boolean codeChanged) {
        dismiss(submissions, id, BackgroundTask.Stage.OUTDATED);
        if (codeChanged) {
            cancelOutdatedStress(id);
        }
    }

    void cancelOutdatedStress(String id) {
        dismiss(stress, id, BackgroundTask.Stage.OUTDATED);
    }

    private synchronized <T extends BackgroundTask> void start(
            Map<String, T> latest, T task, Cache cache, String what) {
        latest.forEach((id, other) -> {
            if (other.stage().busy) {
                throw new UserError(what + " of " + id + " is still running; stop it first");
            }
        });
        latest.put(task.state.id(), task);
        task.start(cache);
        live.changes.increment();
    }

    private synchronized void dismiss(
            Map<String, ? extends BackgroundTask> latest, String id, BackgroundTask.Stage reason) {
        BackgroundTask task = latest.get(id);
        if (task != null && task.stage().busy) {
            task.stop(reason);
        } else if (latest.remove(id) != null) {
            live.changes.increment();
        }
    }
}
