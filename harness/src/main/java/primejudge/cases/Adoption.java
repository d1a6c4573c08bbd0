package primejudge.cases;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Scratch;
import primejudge.compile.Builder;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.run.Runner;
import primejudge.support.UserError;
import primejudge.verdict.CaseJudge;
import primejudge.verdict.CaseResult;

/**
 * A solution's output made a case's answer.
 *
 * @param result of the run; if it failed, nothing was changed
 * @param oldAnswer the folder that now holds the answer that was replaced
 */
public record Adoption(CaseResult result, Optional<Path> oldAnswer) {
    /** {@code beforeWriting} may still refuse, by throwing. */
    public static Adoption of(Problem problem, TestCase.Stored testCase, Builder builder, Runnable beforeWriting)
            throws CompileException {
        if (problem.rules().has(Rules.INTERACTOR)) {
            throw new UserError(problem.file(), "the problem is interactive, so its solution has no output to adopt");
        }
        try (Scratch scratch = builder.cache().scratch()) {
            Path output = scratch.file("output");
            CaseResult result = new CaseJudge(
                            builder.build(problem.requiredSolution(), problem.rules()),
                            problem.rules(),
                            builder,
                            Runner.PROCESS)
                    .keepOutput(testCase, output);
            if (result.failed()) {
                return new Adoption(result, Optional.empty());
            }
            beforeWriting.run();
            return new Adoption(result, new StoredCases(problem.testFolder()).answer(testCase, output));
        }
    }

    /** Why nothing was adopted, if so. */
    public Optional<String> complaint() {
        return result.failed()
                ? Optional.of(
                        result.verdict() + " on " + result.name() + ", so nothing was adopted: " + result.message())
                : Optional.empty();
    }
}
