package primejudge.check;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.cache.Scratch;
import primejudge.problem.Convention;
import primejudge.problem.NormalizedText;
import primejudge.problem.Rules;
import primejudge.run.RunResult;
import primejudge.run.Tool;

/** A checker program that the problem supplies. */
record ProgramChecker(JuryProgram juryProgram) implements Checker {
    @Override
    public CheckResult check(Path input, Path output, Path answer, Scratch scratch) {
        Path expected = NormalizedText.of(answer, scratch.file("ans"), true);
        CheckResult check = runChecker(input, output, expected);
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
        return new ProgramChecker(juryProgram.forCase(caseRules));
    }

    private CheckResult runChecker(Path input, Path output, Path expected) {
        Tool tool = juryProgram.tool();
        try (Scratch checkerScratch = tool.cache().scratch()) {
            boolean kattis = juryProgram.convention() == Convention.KATTIS;
            Path printed = checkerScratch.file("out");
            RunResult run = tool.runner()
                    .run(
                            tool.invocation(
                                    juryProgram.arguments(input, output, expected, checkerScratch), checkerScratch),
                            kattis ? output : checkerScratch.emptyFile(),
                            printed);
            CheckResult check = juryProgram.resultOf(run, checkerScratch);
            return check.kind() != CheckResult.Kind.ACCEPTED
                            || kattis
                            || run.standardError().startsWith("ok ")
                    ? check
                    : CheckerPoints.ofStandardOutput(printed, juryProgram.fullPoints())
                            .orElse(check);
        }
    }
}
