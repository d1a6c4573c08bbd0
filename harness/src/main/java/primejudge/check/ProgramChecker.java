package primejudge.check;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.build.Scratch;
import primejudge.problem.CleanText;
import primejudge.problem.Convention;
import primejudge.run.Outcome;

/** A checker that the problem brings. */
record ProgramChecker(Referee referee) implements Checker {
    @Override
    public Finding check(Path input, Path output, Path answer, Scratch scratch) {
        Path expected = CleanText.of(answer, scratch.file("ans"), true);
        Outcome outcome = referee.tool()
                .run(
                        referee.arguments(input, output, expected, scratch),
                        referee.convention() == Convention.KATTIS ? Optional.of(output) : Optional.empty(),
                        Optional.empty());
        Finding finding = referee.findingOf(outcome, scratch);
        return finding.kind() == Finding.Kind.ACCEPTED
                ? finding
                : new Finding(
                        finding.kind(),
                        finding.message(),
                        Optional.of(new Difference(Excerpt.start(expected), Excerpt.start(output))));
    }
}
