package primejudge.stress;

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

/** Runs warm for as long as real processes, asked now and then to do the same, agree. */
final class CrossCheckedRunner implements Runner {
    private final WarmRunner warm;
    private final Cache cache;
    private boolean crossChecking;
    private boolean ranWarm;
    private Optional<String> discrepancy = Optional.empty();

    CrossCheckedRunner(WarmRunner warm, Cache cache) {
        this.warm = warm;
        this.cache = cache;
    }

    /** In an audited round each warm run is repeated in a real process, and that one counts. */
    void startRound(boolean crossCheck) {
        crossChecking = crossCheck;
        ranWarm = false;
    }

    /** Whether anything of this round rests on the warm JVM alone. */
    boolean ranWarm() {
        return ranWarm;
    }

    /** The first that was found. From then on every run is a real process. */
    Optional<String> discrepancy() {
        return discrepancy;
    }

    void disableWarmRuns(String reason) {
        discrepancy = discrepancy.or(() -> Optional.of(reason));
    }

    @Override
    public RunResult run(Invocation invocation, Path input, Path output) {
        Optional<RunResult> warmRun = discrepancy.isPresent() ? Optional.empty() : warm.run(invocation, input, output);
        if (warmRun.isPresent() && !crossChecking) {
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

    /** A program that does not even agree with itself says nothing against the warm JVM. */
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
