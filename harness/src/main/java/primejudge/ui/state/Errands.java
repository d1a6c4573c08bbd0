package primejudge.ui.state;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import primejudge.cache.Cache;
import primejudge.support.UserError;

/** The latest stress test and submission of each problem. One of each kind runs at a time. */
public final class Errands {
    private final Contest contest;
    private final Cache stressCache;
    private final Cache submitCache;
    private final Map<String, StressErrand> stress = new ConcurrentHashMap<>();
    private final Map<String, SubmitErrand> submissions = new ConcurrentHashMap<>();

    Errands(Contest contest, Cache stressCache, Cache submitCache) {
        this.contest = contest;
        this.stressCache = stressCache;
        this.submitCache = submitCache;
    }

    public Optional<StressErrand> stressOf(String id) {
        return Optional.ofNullable(stress.get(id));
    }

    public Optional<SubmitErrand> submissionOf(String id) {
        return Optional.ofNullable(submissions.get(id));
    }

    public void stress(Standing standing) {
        start(stress, new StressErrand(contest, standing), stressCache, "the stress test");
    }

    public void submit(Standing standing, boolean force, boolean copyOnly) {
        start(submissions, new SubmitErrand(contest, standing, force, copyOnly), submitCache, "the submission");
    }

    /** Stops it if it runs, and otherwise forgets it. */
    public void dismissStress(String id) {
        dismiss(stress, id, Errand.Stage.STOPPED);
    }

    public void dismissSubmission(String id) {
        dismiss(submissions, id, Errand.Stage.STOPPED);
    }

    /** What is submitted must be what was tested, and a stress test of older code says nothing about this. */
    void outdate(String id, boolean codeChanged) {
        dismiss(submissions, id, Errand.Stage.OUTDATED);
        if (codeChanged) {
            dismiss(stress, id, Errand.Stage.OUTDATED);
        }
    }

    private synchronized <T extends Errand> void start(Map<String, T> latest, T errand, Cache cache, String what) {
        latest.forEach((id, other) -> {
            if (other.stage().busy) {
                throw new UserError(what + " of " + id + " is still under way; stop it first");
            }
        });
        latest.put(errand.standing.id(), errand);
        errand.start(cache);
        contest.changes.announce();
    }

    private synchronized void dismiss(Map<String, ? extends Errand> latest, String id, Errand.Stage reason) {
        Errand errand = latest.get(id);
        if (errand != null && errand.stage().busy) {
            errand.stop(reason);
        } else if (latest.remove(id) != null) {
            contest.changes.announce();
        }
    }
}
