package primejudge.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import primejudge.bundle.source.CompileException;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.report.Diagnostics;
import primejudge.stress.StressResult;
import primejudge.stress.StressSearch;
import primejudge.verdict.Verdict;

/** Runs a stress test until it is stopped, runs out of inputs, or finds a failure, which is saved as a case. */
public final class StressTask extends BackgroundTask implements StressSearch.Listener {
    private static final long FIRST_SEED = 1;
    private static final long UPDATE_INTERVAL_NANOS = 150_000_000;

    public record Speed(long rounds, long perSecond) {}

    /** A failure that was found. The case's name and the notes are empty until shrinking has ended. */
    public record FoundFailure(String origin, Verdict verdict, String caseName, List<String> notes) {}

    private final boolean checksAnswers;
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private volatile Speed speed = new Speed(0, 0);
    private volatile Optional<FoundFailure> foundFailure = Optional.empty();
    private long updatedAt;

    StressTask(LiveWorkspace live, ProblemState problemState, boolean checksAnswers) {
        super(live, problemState, Stage.BUILDING);
        this.checksAnswers = checksAnswers;
    }

    public boolean checksAnswers() {
        return checksAnswers;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Keeps warnings apart from notes, since without a reference an overflow may be all that a search finds. */
    @Override
    public void warn(String text) {
        warnings.add(text);
        live.changes.increment();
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
            setStage(Stage.SEARCHING);
        }
    }

    @Override
    public void shrinking(String origin, Verdict verdict, Optional<Path> saved) {
        foundFailure = Optional.of(new FoundFailure(origin, verdict, "", List.of()));
        setStage(Stage.SHRINKING);
    }

    @Override
    Stage perform(ProgramBuilder workspaceBuilder) {
        ProblemState.Snapshot now = state.snapshot();
        Problem problem = now.loaded().requiredProblem().with(Rules.NONE.with(Rules.DEBUG, now.debug()));

        ProgramBuilder builder = workspaceBuilder.withDecoder(problem.decoder());
        try (StressSearch stress =
                new StressSearch(problem, builder, FIRST_SEED, Optional.of(problem.testFolder()), this)) {
            StressResult result = stress.search(StressSearch.Budget.UNLIMITED, this);
            if (result.failure().isEmpty()) {
                return endWith(Stage.EXHAUSTED, result.summary());
            }
            StressResult.Found found = result.failure().get();
            foundFailure = Optional.of(new FoundFailure(
                    found.origin(),
                    found.result().verdict(),
                    found.saved().map(TestCase::name).orElse(""),
                    found.notes()));
            state.force();
            live.refresh(state.id());
            return Stage.FOUND;
        } catch (CompileException failure) {
            return endWith(Stage.FAILED, Diagnostics.firstCause(failure.getMessage()));
        }
    }
}
