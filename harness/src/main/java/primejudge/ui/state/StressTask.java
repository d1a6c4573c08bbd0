package primejudge.ui.state;

import java.util.Optional;
import primejudge.bundle.source.CompileException;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.report.Diagnostics;
import primejudge.stress.StressSearch;
import primejudge.verdict.Verdict;

/** Stress until it finds a failure, which becomes a case, or is stopped. */
public final class StressTask extends BackgroundTask implements StressSearch.Listener {
    private static final long FIRST_SEED = 1;
    private static final long ANNOUNCE_NANOS = 150_000_000;

    public record Speed(long rounds, long perSecond) {}

    /** The name is empty until it has been shrunk and stored. */
    public record FoundFailure(long seed, Verdict verdict, String caseName) {}

    private volatile Speed speed = new Speed(0, 0);
    private volatile Optional<FoundFailure> find = Optional.empty();
    private long announcedAt;

    StressTask(LiveWorkspace live, ProblemState problemState) {
        super(live, problemState, Stage.BUILDING);
    }

    public Speed speed() {
        return speed;
    }

    public Optional<FoundFailure> find() {
        return find;
    }

    @Override
    public void roundFinished(long rounds, long perSecond) {
        speed = new Speed(rounds, perSecond);
        if (rounds == 1 || System.nanoTime() - announcedAt > ANNOUNCE_NANOS) {
            announcedAt = System.nanoTime();
            enter(Stage.HUNTING);
        }
    }

    @Override
    public void shrinking(long seed, Verdict verdict) {
        find = Optional.of(new FoundFailure(seed, verdict, ""));
        enter(Stage.SHRINKING);
    }

    @Override
    Stage perform(ProgramBuilder plain) {
        ProblemState.Snapshot now = state.snapshot();
        Problem problem = now.loaded().requiredProblem().with(Rules.NONE.with(Rules.DEBUG, now.debug()));

        ProgramBuilder builder = plain.withDecoder(problem.decoder());
        try (StressSearch stress = new StressSearch(problem, builder, Optional.of(problem.testFolder()), this)) {
            Optional<StressSearch.Found> failure = stress.search(FIRST_SEED, Long.MAX_VALUE, this);
            failure.ifPresent(found -> {
                find = Optional.of(new FoundFailure(
                        found.seed(),
                        found.result().verdict(),
                        found.saved().orElseThrow().name()));
                state.force();
                live.refreshed(state.id());
            });
            return failure.isPresent() ? Stage.FOUND : Stage.STOPPED;
        } catch (CompileException failure) {
            return ending(Stage.FAILED, Diagnostics.firstCause(failure.getMessage()));
        }
    }
}
