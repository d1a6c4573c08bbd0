package primejudge.ui.state;

import java.util.Optional;
import primejudge.compile.Builder;
import primejudge.submit.BrowserRoute;
import primejudge.submit.Submitting;
import primejudge.support.UserError;
import primejudge.support.system.Cancellation;

/** {@code judge submit}, with its test run shown on the page, and through the browser wherever that is possible. */
public final class SubmitErrand extends Errand {
    private static final long PATIENCE_MILLIS = 60_000;

    private final boolean force;
    private final boolean copyOnly;

    private volatile Optional<Submitting.Receipt> receipt = Optional.empty();
    private volatile Optional<Submitting.Obstacle> obstacle = Optional.empty();

    SubmitErrand(Contest contest, Standing standing, boolean force, boolean copyOnly) {
        super(contest, standing, Stage.TESTING);
        this.force = force;
        this.copyOnly = copyOnly;
    }

    /** Empty where the file has to be pasted. */
    public static Optional<BrowserRoute> routeOf(Loaded loaded) {
        try {
            return loaded.language().map(language -> BrowserRoute.of(loaded.requiredProblem(), language));
        } catch (UserError noExtensionCan) {
            return Optional.empty();
        }
    }

    public boolean copyOnly() {
        return copyOnly;
    }

    public Optional<Submitting.Receipt> receipt() {
        return receipt;
    }

    public Optional<Submitting.Obstacle> obstacle() {
        return obstacle;
    }

    @Override
    Stage perform(Builder builder) {
        Optional<BrowserRoute> route =
                copyOnly ? Optional.empty() : routeOf(standing.state().loaded());
        try {
            receipt = Optional.of(prepare(builder, route.isEmpty()));
        } catch (Submitting.Refusal refusal) {
            obstacle = Optional.of(refusal.obstacle);
            return ending(Stage.REFUSED, refusal.getMessage());
        }
        Cancellation.check();
        if (route.isEmpty()) {
            return Stage.READY;
        }
        enter(Stage.WAITING);
        route.get().send(receipt.get().text(), Optional.empty(), PATIENCE_MILLIS, this);
        return ending(Stage.SENT, "");
    }

    /** Never as a debug build, whose AC says nothing about the limits. */
    private Submitting.Receipt prepare(Builder builder, boolean isPasted) throws Submitting.Refusal {
        standing.hold();
        try {
            standing.force();
            standing.setDebug(false);
            contest.reconsider();
            Standing.Run run = standing.nextRun();
            return new Submitting(run.problem, builder, this).prepare(run, force, isPasted);
        } finally {
            standing.release();
            contest.reconsider();
        }
    }
}
