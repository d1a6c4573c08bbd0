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
    private boolean auditing;
    private boolean ranWarm;
    private Optional<String> difference = Optional.empty();

    CrossCheckedRunner(WarmRunner warm, Cache cache) {
        this.warm = warm;
        this.cache = cache;
    }

    /** In an audited round each warm run is repeated in a real process, and that one counts. */
    void startRound(boolean audited) {
        auditing = audited;
        ranWarm = false;
    }

    /** Whether anything of this round rests on the warm JVM alone. */
    boolean ranWarm() {
        return ranWarm;
    }

    /** The first that was found. From then on every run is a real process. */
    Optional<String> difference() {
        return difference;
    }

    void distrust(String what) {
        difference = difference.or(() -> Optional.of(what));
    }

    @Override
    public RunResult run(Invocation invocation, Path input, Path output) {
        Optional<RunResult> quick = difference.isPresent() ? Optional.empty() : warm.run(invocation, input, output);
        if (quick.isPresent() && !auditing) {
            ranWarm = true;
            return quick.get();
        }
        Optional<String> warmResult = quick.map(outcome -> resultOf(outcome, output));
        RunResult real = Runner.PROCESS.run(invocation, input, output);
        if (warmResult.isPresent()
                && !warmResult.get().equals(resultOf(real, output))
                && (!real.succeeded() || !isRandom(invocation, input, resultOf(real, output)))) {
            distrust(PathNames.display(invocation.program().source()) + " behaves otherwise in a real process");
        }
        return real;
    }

    /** A program that does not even agree with itself says nothing against the warm JVM. */
    private boolean isRandom(Invocation invocation, Path input, String firstResult) {
        try (Scratch scratch = cache.scratch()) {
            Invocation again = new Invocation(
                    invocation.program(),
                    invocation.arguments(),
                    invocation.limits(),
                    scratch.folder(),
                    Optional.empty());
            Path output = scratch.file("out");
            return !resultOf(Runner.PROCESS.run(again, input, output), output).equals(firstResult);
        }
    }

    private static String resultOf(RunResult outcome, Path output) {
        try {
            return outcome.status() + " " + outcome.exitCode() + " " + Sha256.ofFile(output);
        } catch (IOException e) {
            throw new UserError(output, e);
        }
    }
}
