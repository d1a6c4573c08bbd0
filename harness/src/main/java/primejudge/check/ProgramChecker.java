package primejudge.check;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.cache.Scratch;
import primejudge.problem.Convention;
import primejudge.problem.NormalizedText;
import primejudge.problem.Rules;
import primejudge.run.RunResult;
import primejudge.run.Tool;

/** A checker that the problem brings. */
record ProgramChecker(JuryProgram referee) implements Checker {
    @Override
    public CheckResult check(Path input, Path output, Path answer, Scratch scratch) {
        Path expected = NormalizedText.of(answer, scratch.file("ans"), true);
        CheckResult check = ask(input, output, expected);
        return check.kind() == CheckResult.Kind.ACCEPTED
                ? check
                : new CheckResult(
                        check.kind(),
                        check.message(),
                        new LineComparison()
                                .compareFiles(expected, output)
                                .difference()
                                .or(() -> Optional.of(new Difference(Excerpt.start(expected), Excerpt.start(output)))),
                        check.credit());
    }

    @Override
    public Checker withCaseRules(Rules caseRules) {
        return new ProgramChecker(referee.forCase(caseRules));
    }

    private CheckResult ask(Path input, Path output, Path expected) {
        Tool tool = referee.tool();
        try (Scratch own = tool.cache().scratch()) {
            boolean kattis = referee.convention() == Convention.KATTIS;
            Path printed = own.file("out");
            RunResult outcome = tool.runner()
                    .run(
                            tool.invocation(referee.arguments(input, output, expected, own), own),
                            kattis ? output : own.emptyFile(),
                            printed);
            CheckResult check = referee.resultOf(outcome, own);
            return check.kind() != CheckResult.Kind.ACCEPTED
                            || kattis
                            || outcome.standardError().startsWith("ok ")
                    ? check
                    : CheckerPoints.ofStandardOutput(printed, referee.fullPoints())
                            .orElse(check);
        }
    }
}
