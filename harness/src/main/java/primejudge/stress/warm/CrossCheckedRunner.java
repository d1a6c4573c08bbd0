package primejudge.stress.warm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.run.Invocation;
import primejudge.run.RunResult;
import primejudge.run.Runner;
import primejudge.support.UserError;
import primejudge.support.files.Sha256;
import primejudge.support.path.PathNames;

/** Runs programs in a warm JVM for as long as occasional repeats in real processes give the same result. */
public final class CrossCheckedRunner implements Runner {
    public enum Mode {
        WARM,
        /** Each warm run is repeated in a real process, whose result counts. */
        CROSS_CHECK,
        REAL
    }

    /** Runs a program in a warm JVM, or returns empty if it needs a real process. */
    public interface WarmRun {
        Optional<RunResult> run(Invocation invocation, Path input, Path output);
    }

    private final WarmRun warm;
    private final Cache cache;
    private Mode mode = Mode.WARM;
    private boolean ranWarm;
    private Optional<String> discrepancy = Optional.empty();

    public CrossCheckedRunner(WarmRun warm, Cache cache) {
        this.warm = warm;
        this.cache = cache;
    }

    public void startRound(Mode next) {
        mode = next;
        ranWarm = false;
    }

    /** Changes the mode for the rest of the round. */
    public void switchTo(Mode next) {
        mode = next;
    }

    /** Whether any result of this round came from the warm JVM alone. */
    public boolean ranWarm() {
        return ranWarm;
    }

    /** Returns the first disagreement with a real process. Once there is one, every run is a real process. */
    public Optional<String> discrepancy() {
        return discrepancy;
    }

    public void disableWarmRuns(String reason) {
        discrepancy = discrepancy.or(() -> Optional.of(reason));
    }

    @Override
    public RunResult run(Invocation invocation, Path input, Path output) {
        Optional<RunResult> warmRun =
                discrepancy.isPresent() || mode == Mode.REAL ? Optional.empty() : warm.run(invocation, input, output);
        if (warmRun.isPresent() && mode == Mode.WARM) {
            ranWarm = true;
            return warmRun.get();
        }
        Optional<String> warmResult = warmRun.map(result -> fingerprint(result, output));
        RunResult real = Runner.PROCESS.run(invocation, input, output);
        if (warmResult.isPresent()
                && !warmResult.get().equals(fingerprint(real, output))
                && (!real.succeeded() || !isNondeterministic(invocation, input, fingerprint(real, output)))) {
            disableWarmRuns(PathNames.display(invocation.program().source()) + " behaves otherwise in a real process");
        }
        return real;
    }

    /** Whether a second real run differs from the first, in which case the warm JVM is not to blame. */
    private boolean isNondeterministic(Invocation invocation, Path input, String firstResult) {
        try (Scratch scratch = cache.scratch()) {
            Invocation again = new Invocation(
                    invocation.program(),
                    invocation.arguments(),
                    invocation.limits(),
                    scratch.folder(),
                    Optional.empty());
            Path output = scratch.file("out");
            return !fingerprint(Runner.PROCESS.run(again, input, output), output)
                    .equals(firstResult);
        }
    }

    private static String fingerprint(RunResult result, Path output) {
        try {
            return result.status() + " " + result.exitCode() + " " + Sha256.ofFile(output);
        } catch (IOException e) {
            throw new UserError(output, e);
        }
    }
}
