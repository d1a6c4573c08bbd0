package primejudge.stress;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import primejudge.bundle.source.CompileException;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Catalog;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.run.Runner;
import primejudge.support.UserError;
import primejudge.support.terminal.Messages;
import primejudge.verdict.CaseJudge;
import primejudge.verdict.CaseResult;
import primejudge.verdict.Verdict;

/** A C or C++ solution built with the sanitizers, which find the undefined behaviour that an ordinary build may survive. */
final class DebugBuild {
    /** What a sanitizer or the checked standard library prints. A stack overflow is left out, as debug frames are larger. */
    private static final Pattern FINDING = Pattern.compile(
            ": runtime error: |AddressSanitizer: (?!stack-overflow|out of memory|requested allocation)[\\w-]+|(?m)^Error: |Assertion .* failed");

    private final CompletableFuture<Optional<CaseJudge>> judge;
    private final Messages messages;

    /** Starts the build in the background, so that it runs beside the ordinary one. */
    DebugBuild(Problem problem, ProgramBuilder builder, Messages messages) {
        this.messages = messages;
        Rules rules = problem.rules().with(Rules.DEBUG, true).with(Rules.WITHOUT_LOCAL, true);
        judge = CompletableFuture.supplyAsync(
                () -> {
                    // Its own builder, since the notes and the dependencies of the ordinary build are the ones that
                    // count.
                    ProgramBuilder own = new ProgramBuilder(builder.workspace(), builder.cache());
                    try {
                        return Optional.of(new CaseJudge(
                                own.build(problem.requiredSolution(), rules), rules, own, Runner.PROCESS));
                    } catch (CompileException | UserError e) {
                        return Optional.empty();
                    }
                },
                // A pooled thread would keep the cancellation of an earlier search.
                task -> new Thread(task, "debug-build").start());
    }

    static boolean suits(Problem problem, Catalog catalog) {
        return !problem.rules().isDebug()
                && problem.language(catalog).debug().compile().stream().anyMatch(flag -> flag.startsWith("-fsanitize"));
    }

    /** Returns the result of the run if a sanitizer stopped it. Its time, memory and output do not count. */
    Optional<CaseResult> finding(Path input) {
        if (judge.join().isEmpty()) {
            messages.warn(
                    "The solution could not be built with the sanitizers, so they are not run; 'judge test --debug' shows why.");
        }
        return judge.join()
                .map(built -> built.judge(new TestCase.Stored(InputJudge.CASE_NAME, input, Optional.empty())))
                .filter(result -> result.verdict() == Verdict.RE
                        && FINDING.matcher(result.evidence().orElseThrow().standardError())
                                .find());
    }
}
