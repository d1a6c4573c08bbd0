package primejudge.cases;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Scratch;
import primejudge.compile.ProgramBuilder;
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
public record OutputAdoption(CaseResult result, Optional<Path> oldAnswer) {
    /** {@code beforeWriting} may still refuse, by throwing. */
    public static OutputAdoption of(
            Problem problem, TestCase.Stored testCase, ProgramBuilder builder, Runnable beforeWriting)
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
                return new OutputAdoption(result, Optional.empty());
            }
            beforeWriting.run();
            return new OutputAdoption(result, new CaseStore(problem.testFolder()).answer(testCase, output));
        }
    }

    /** Why nothing was adopted, if so. */
    public Optional<String> error() {
        return result.failed()
                ? Optional.of(
                        result.verdict() + " on " + result.name() + ", so nothing was adopted: " + result.message())
                : Optional.empty();
    }
}
