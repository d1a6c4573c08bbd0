package primejudge.stress;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.check.Excerpt;
import primejudge.compile.Program;
import primejudge.problem.Rules;
import primejudge.run.CaseRun;
import primejudge.run.Invocation;
import primejudge.run.RunResult;
import primejudge.run.Runner;
import primejudge.sanitize.Finding;
import primejudge.sanitize.JavaSanitizer;
import primejudge.support.terminal.Messages;
import primejudge.support.text.Printable;

/** Runs a Java solution with the sanitizer's checks, and warns once for each line at which they find something. */
final class SanitizerWarnings {
    private static final int MAX_INPUT_SHOWN = 60;

    private final Program solution;
    private final Program instrumented;
    private final Rules rules;
    private final Cache cache;
    private final Messages messages;
    private final Set<String> locations = new HashSet<>();
    private boolean hasRun;

    SanitizerWarnings(Program solution, Program instrumented, Rules rules, Cache cache, Messages messages) {
        this.solution = solution;
        this.instrumented = instrumented;
        this.rules = rules;
        this.cache = cache;
        this.messages = messages;
    }

    /** Runs a program in the warm JVM. The solution is replaced by its instrumented copy, which saves a run of its own. */
    Optional<RunResult> runWarm(WarmRunner warm, Invocation invocation, Path input, Path output) {
        if (!invocation.program().equals(solution)) {
            return warm.run(invocation, input, output);
        }
        Optional<RunResult> run = warm.run(
                new Invocation(
                        instrumented,
                        invocation.arguments(),
                        invocation.limits(),
                        invocation.folder(),
                        invocation.namedOutput()),
                input,
                output);
        run.ifPresent(result -> report(result, input));
        hasRun |= run.isPresent();
        return run;
    }

    /** Whether {@link #runWarm} has run the solution since this was last asked. */
    boolean takeHasRun() {
        boolean before = hasRun;
        hasRun = false;
        return before;
    }

    void runInProcess(Path input) {
        if (rules.has(Rules.INTERACTOR)) {
            return;
        }
        try (Scratch scratch = cache.scratch()) {
            report(
                    CaseRun.prepare(instrumented, rules, input, 0, scratch)
                            .run(Runner.PROCESS)
                            .run(),
                    input);
        }
    }

    int count() {
        return locations.size();
    }

    private void report(RunResult run, Path input) {
        for (Finding finding : JavaSanitizer.findings(run.standardError())) {
            if (locations.add(finding.location())) {
                messages.warn(finding + " The input was: "
                        + Printable.shorten(
                                String.join(" / ", Excerpt.start(input).lines()), MAX_INPUT_SHOWN));
            }
        }
    }
}
