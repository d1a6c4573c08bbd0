package primejudge.check;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.cache.Scratch;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.CheckerSpec;
import primejudge.problem.NormalizedText;
import primejudge.problem.Rules;
import primejudge.run.Runner;

/** Runs the problem's checker on a text that is about to become an answer. A rejected text must never be stored. */
public final class AnswerCheck {
    private AnswerCheck() {}

    /** Returns why the checker rejects the answer when given it as the output too. Built-in comparisons never do. */
    public static Optional<String> error(Rules caseRules, Path input, Path answer, ProgramBuilder builder) {
        if (!(caseRules.checker() instanceof CheckerSpec.Program) || caseRules.has(Rules.INTERACTOR)) {
            return Optional.empty();
        }
        return difference(caseRules, input, answer, answer, builder)
                .map(message -> "the checker does not accept it: " + message);
    }

    /** Returns why the checker rejects that output by a known answer. */
    public static Optional<String> difference(
            Rules caseRules, Path input, Path output, Path answer, ProgramBuilder builder) {
        try (Scratch scratch = builder.cache().scratch()) {
            CheckResult result = Checker.of(caseRules, builder, Runner.PROCESS)
                    .check(NormalizedText.of(input, scratch.file("in"), true), output, answer, scratch);
            return result.credit().passed() ? Optional.empty() : Optional.of(result.message());
        }
    }
}
