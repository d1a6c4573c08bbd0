package primejudge.verify;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.cache.Scratch;
import primejudge.cases.CaseStore;
import primejudge.check.AnswerCheck;
import primejudge.check.Validators;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.NormalizedText;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.run.Reference;
import primejudge.run.Runner;
import primejudge.support.UserError;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Terminal;

/** Implements {@code verify --write-answers}: runs the reference on the inputs that lack an answer. */
public final class MissingAnswers {
    private MissingAnswers() {}

    /**
     * Writes the missing answers, except for cases marked as having none. If a validator or the checker rejects a case,
     * prints why and skips it.
     */
    public static void write(Problem problem, ProgramBuilder builder, Terminal terminal) {
        problem.requireSupported();
        List<TestCase.Stored> lacking = problem.cases().stream()
                .filter(TestCase::lacksAnswer)
                .map(problem::requireStored)
                .toList();
        if (lacking.isEmpty() || problem.rules().has(Rules.INTERACTOR)) {
            return;
        }

        Path source = problem.tools()
                .reference()
                .orElseThrow(() -> new UserError(problem.file(), "no reference to write answers with"));
        Reference reference = new Reference(source, problem.rules(), builder, Runner.PROCESS);
        Validators validators = new Validators(problem, builder, Runner.PROCESS);
        for (TestCase.Stored testCase : lacking) {
            Rules rules = problem.rules().forCase(testCase.name());
            try (Scratch scratch = builder.cache().scratch()) {
                Path input = NormalizedText.of(testCase.input(), scratch.file("in"), true);
                Path answer = scratch.file("answer");
                Optional<String> error = validators
                        .error(input, rules)
                        .map(why ->
                                "The input of " + testCase.name() + " is not valid, so no answer was written: " + why)
                        .or(() -> {
                            reference.answer(testCase.name(), input, answer);
                            return AnswerCheck.error(rules, input, answer, builder)
                                    .map(why -> "The reference's answer to " + testCase.name() + " was not written, as "
                                            + why);
                        });
                if (error.isPresent()) {
                    terminal.error(error.get());
                } else {
                    new CaseStore(problem.testFolder()).setAnswer(testCase, answer);
                    terminal.println("Wrote " + PathNames.display(testCase.answerFile()));
                }
            }
        }
    }
}
