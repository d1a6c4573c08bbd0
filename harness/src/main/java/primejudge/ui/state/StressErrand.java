package primejudge.ui.state;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.bundle.source.CompileException;
import primejudge.cases.StoredCases;
import primejudge.compile.Builder;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.report.Diagnostics;
import primejudge.stress.Stress;
import primejudge.support.text.PathNames;
import primejudge.verdict.Verdict;

/** Stress until it finds a failure, which becomes a case, or is stopped. */
public final class StressErrand extends Errand implements Stress.Pace {
    private static final long FIRST_SEED = 1;
    private static final long ANNOUNCE_NANOS = 150_000_000;

    public record Speed(long rounds, long perSecond) {}

    /** The name is empty until it has been shrunk and stored. */
    public record Find(long seed, Verdict verdict, String caseName) {}

    private volatile Speed speed = new Speed(0, 0);
    private volatile Optional<Find> find = Optional.empty();
    private long announcedAt;

    StressErrand(Contest contest, Standing standing) {
        super(contest, standing, Stage.BUILDING);
    }

    public Speed speed() {
        return speed;
    }

    public Optional<Find> find() {
        return find;
    }

    @Override
    public void played(long rounds, long perSecond) {
        speed = new Speed(rounds, perSecond);
        if (rounds == 1 || System.nanoTime() - announcedAt > ANNOUNCE_NANOS) {
            announcedAt = System.nanoTime();
            enter(Stage.HUNTING);
        }
    }

    @Override
    public void shrinking(long seed, Verdict verdict) {
        find = Optional.of(new Find(seed, verdict, ""));
        enter(Stage.SHRINKING);
    }

    @Override
    Stage perform(Builder plain) {
        Standing.State state = standing.state();
        Problem problem = state.loaded().requiredProblem().with(Rules.NONE.with(Rules.DEBUG, state.debug()));
        problem.requireSupported();
        Builder builder = plain.reading(problem.decoder());
        try (Stress stress =
                new Stress(problem, builder.build(problem.requiredSolution(), problem.rules()), builder, this)) {
            Optional<Stress.Failure> failure = stress.hunt(FIRST_SEED, Long.MAX_VALUE, this);
            failure.ifPresent(found -> {
                Path input = new StoredCases(problem.testFolder())
                        .add("stress", found.inputBytes(), Optional.of(found.answerBytes()));
                find = Optional.of(new Find(found.seed(), found.result().verdict(), PathNames.stem(input)));
                standing.force();
                contest.refreshed(standing.id());
            });
            return failure.isPresent() ? Stage.FOUND : Stage.STOPPED;
        } catch (CompileException failure) {
            return ending(Stage.FAILED, Diagnostics.firstCause(failure.getMessage()));
        }
    }
}
