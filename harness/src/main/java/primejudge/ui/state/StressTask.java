package primejudge.ui.state;

import java.util.Optional;
import primejudge.bundle.source.CompileException;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.report.Diagnostics;
import primejudge.stress.StressResult;
import primejudge.stress.StressSearch;
import primejudge.verdict.Verdict;

/** Runs a stress test until it is stopped or finds a failure, which is saved as a case. */
public final class StressTask extends BackgroundTask implements StressSearch.Listener {
    private static final long FIRST_SEED = 1;
    private static final long UPDATE_INTERVAL_NANOS = 150_000_000;

    public record Speed(long rounds, long perSecond) {}

    /** A failure that was found. The case's name is empty until shrinking has ended. */
    public record FoundFailure(String origin, Verdict verdict, String caseName) {}

    private volatile Speed speed = new Speed(0, 0);
    private volatile Optional<FoundFailure> foundFailure = Optional.empty();
    private long updatedAt;

    StressTask(LiveWorkspace live, ProblemState problemState) {
        super(live, problemState, Stage.BUILDING);
    }

    public Speed speed() {
        return speed;
    }

    public Optional<FoundFailure> foundFailure() {
        return foundFailure;
    }

    @Override
    public void roundFinished(long rounds, long perSecond) {
        speed = new Speed(rounds, perSecond);
        if (rounds == 1 || System.nanoTime() - updatedAt > UPDATE_INTERVAL_NANOS) {
            updatedAt = System.nanoTime();
            setStage(Stage.HUNTING);
        }
    }

    @Override
    public void shrinking(String origin, Verdict verdict) {
        foundFailure = Optional.of(new FoundFailure(origin, verdict, ""));
        setStage(Stage.SHRINKING);
    }

    @Override
    Stage perform(ProgramBuilder workspaceBuilder) {
        ProblemState.Snapshot now = state.snapshot();
        Problem problem = now.loaded().requiredProblem().with(Rules.NONE.with(Rules.DEBUG, now.debug()));

        ProgramBuilder builder = workspaceBuilder.withDecoder(problem.decoder());
        try (StressSearch stress =
                new StressSearch(problem, builder, FIRST_SEED, Optional.of(problem.testFolder()), this)) {
            Optional<StressResult.Found> failure =
                    stress.search(StressSearch.Budget.UNLIMITED, this).failure();
            failure.ifPresent(found -> {
                foundFailure = Optional.of(new FoundFailure(
                        found.origin(),
                        found.result().verdict(),
                        found.saved().orElseThrow().name()));
                state.force();
                live.refresh(state.id());
            });
            return failure.isPresent() ? Stage.FOUND : Stage.STOPPED;
        } catch (CompileException failure) {
            return endWith(Stage.FAILED, Diagnostics.firstCause(failure.getMessage()));
        }
    }
}
