package primejudge.cases;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Scratch;
import primejudge.check.AnswerCheck;
import primejudge.compile.Program;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.run.Runner;
import primejudge.support.UserError;
import primejudge.support.files.FileChange;
import primejudge.verdict.CaseJudge;
import primejudge.verdict.CaseResult;

/**
 * The result of storing a solution's output as a case's answer.
 *
 * @param change absent if nothing was stored
 * @param error the reason in that case
 */
public record OutputAdoption(Optional<FileChange> change, Optional<String> error) {
    /** Runs the solution and stores its output. {@code beforeWriting} can still prevent that, by throwing. */
    public static OutputAdoption of(
            Problem problem, TestCase.Stored testCase, ProgramBuilder builder, Runnable beforeWriting)
            throws CompileException {
        if (problem.rules().has(Rules.INTERACTOR)) {
            throw new UserError(problem.file(), "the problem is interactive, so its solution has no output to adopt");
        }
        problem.requireSupported();
        try (Scratch scratch = builder.cache().scratch()) {
            Path output = scratch.file("output");
            Program solution = builder.build(problem.requiredSolution(), problem.rules());
            CaseResult result =
                    new CaseJudge(solution, problem.rules(), builder, Runner.PROCESS).keepOutput(testCase, output);
            Optional<String> error = result.failed()
                    ? Optional.of(
                            result.verdict() + " on " + result.name() + ", so nothing was adopted: " + result.message())
                    : AnswerCheck.error(problem.rules().forCase(testCase.name()), testCase.input(), output, builder)
                            .map(why -> "The output on " + result.name() + " was not adopted, as " + why);
            if (error.isPresent()) {
                return new OutputAdoption(Optional.empty(), error);
            }
            beforeWriting.run();
            return new OutputAdoption(
                    Optional.of(new CaseStore(problem.testFolder()).setAnswer(testCase, output)), error);
        }
    }
}
