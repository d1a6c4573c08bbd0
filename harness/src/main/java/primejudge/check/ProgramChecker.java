package primejudge.check;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.cache.Scratch;
import primejudge.problem.CleanText;
import primejudge.problem.Convention;
import primejudge.problem.Rules;
import primejudge.run.Outcome;
import primejudge.run.Tool;

/** A checker that the problem brings. */
record ProgramChecker(Referee referee) implements Checker {
    @Override
    public Finding check(Path input, Path output, Path answer, Scratch scratch) {
        Path expected = CleanText.of(answer, scratch.file("ans"), true);
        Finding finding = ask(input, output, expected);
        return finding.kind() == Finding.Kind.ACCEPTED
                ? finding
                : new Finding(
                        finding.kind(),
                        finding.message(),
                        Optional.of(new Difference(Excerpt.start(expected), Excerpt.start(output))),
                        finding.credit());
    }

    @Override
    public Checker under(Rules caseRules) {
        return new ProgramChecker(referee.under(caseRules));
    }

    private Finding ask(Path input, Path output, Path expected) {
        Tool tool = referee.tool();
        try (Scratch own = tool.cache().scratch()) {
            boolean kattis = referee.convention() == Convention.KATTIS;
            Path printed = own.file("out");
            Outcome outcome = tool.runner()
                    .run(
                            tool.invocation(referee.arguments(input, output, expected, own), own),
                            kattis ? output : own.emptyFile(),
                            printed);
            Finding finding = referee.findingOf(outcome, own);
            return finding.kind() != Finding.Kind.ACCEPTED
                            || kattis
                            || outcome.standardError().startsWith("ok ")
                    ? finding
                    : Marks.ofStandardOutput(printed, referee.fullPoints()).orElse(finding);
        }
    }
}
