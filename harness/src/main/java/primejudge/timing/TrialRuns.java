package primejudge.timing;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.compile.Program;
import primejudge.problem.Rules;
import primejudge.run.CaseRun;
import primejudge.run.RunResult;
import primejudge.support.files.SafeFiles;
import primejudge.support.system.Cancellation;

/** Runs a solution for its time alone, and stops every run at a common deadline, however busy the machine is. */
final class TrialRuns {
    private final Program solution;
    private final Rules rules;
    private final Cache cache;
    private final long deadlineNanos;

    TrialRuns(Program solution, Rules rules, Cache cache, long budgetMillis) {
        this.solution = solution;
        this.rules = rules;
        this.cache = cache;
        deadlineNanos = System.nanoTime() + budgetMillis * 1_000_000;
    }

    /** Returns runs that leave half of the remaining time to others. */
    TrialRuns firstHalf() {
        return new TrialRuns(solution, rules, cache, remainingMillis() / 2);
    }

    long remainingMillis() {
        return (deadlineNanos - System.nanoTime()) / 1_000_000;
    }

    /** Returns its time, which is above the limit if it was stopped there; empty if it failed, waited or met the deadline. */
    OptionalLong time(byte[] input, long limitMillis) {
        try (Scratch scratch = cache.scratch()) {
            Path file = scratch.file("scaled");
            SafeFiles.create(file, input);
            RunResult result = run(file, limitMillis, UnaryOperator.identity());
            long millis = result.usage().timeMillis();
            return result.succeeded() || millis > limitMillis ? OptionalLong.of(millis) : OptionalLong.empty();
        }
    }

    RunResult run(Path input, long limitMillis, UnaryOperator<List<String>> changeCommand) {
        Cancellation.check();
        try (Scratch scratch = cache.scratch()) {
            return CaseRun.prepare(solution, rules, input, 0, scratch)
                    .withTimeLimit(limitMillis)
                    .runUnjudged(changeCommand, () -> remainingMillis() < 0);
        }
    }
}
