package primejudge.stress;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import primejudge.check.Excerpt;
import primejudge.compile.Program;
import primejudge.problem.TestCase;
import primejudge.run.Invocation;
import primejudge.run.RunResult;
import primejudge.sanitize.Finding;
import primejudge.sanitize.JavaSanitizer;
import primejudge.stress.warm.WarmRunner;
import primejudge.support.terminal.Messages;
import primejudge.support.text.Printable;
import primejudge.verdict.CaseJudge;

/** Runs a Java solution with the sanitizer's checks, and warns once for each line at which they find something. */
final class SanitizerWarnings {
    private static final int MAX_INPUT_SHOWN = 60;

    private final Program solution;
    private final Program instrumented;

    private final Messages messages;
    private final Set<String> locations = new HashSet<>();
    private boolean hasRun;

    SanitizerWarnings(Program solution, Program instrumented, Messages messages) {
        this.solution = solution;
        this.instrumented = instrumented;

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
        run.ifPresent(result -> report(JavaSanitizer.findings(result.standardError()), input));
        hasRun |= run.isPresent();
        return run;
    }

    /** Whether {@link #runWarm} has run the solution since this was last asked. */
    boolean takeHasRun() {
        boolean before = hasRun;
        hasRun = false;
        return before;
    }

    /** Runs the instrumented copy alone. The judge's runner must be set to real processes. */
    void runInProcess(CaseJudge judge, Path input) {
        report(judge.findings(instrumented, new TestCase.Stored(InputJudge.CASE_NAME, input, Optional.empty())), input);
    }

    int count() {
        return locations.size();
    }

    private void report(List<Finding> findings, Path input) {
        for (Finding finding : findings) {
            if (locations.add(finding.location())) {
                messages.warn(finding + " The input was: "
                        + Printable.shorten(
                                String.join(" / ", Excerpt.start(input).lines()), MAX_INPUT_SHOWN));
            }
        }
    }
}
