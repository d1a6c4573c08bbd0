package primejudge.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.cache.Scratch;
import primejudge.compile.Builder;
import primejudge.problem.CleanText;
import primejudge.problem.Convention;
import primejudge.problem.Rules;
import primejudge.run.Dialogue;
import primejudge.run.Invocation;
import primejudge.run.Outcome;
import primejudge.run.Runner;
import primejudge.support.files.SafeFiles;

/** The judge's side of an interactive problem. */
public final class Interactor {
    /** A decisive finding stands whatever became of the solution. The notes say what went unchecked. */
    public record Result(Outcome solution, Finding finding, boolean decisive, String transcript, List<String> notes) {}

    private final Referee common;
    private final Optional<Checker> resultChecker;
    private final boolean ignoresChecker;

    public Interactor(Path source, Rules rules, Builder builder) {
        common = Referee.build(source, "interactor", rules, builder, Runner.PROCESS);
        ignoresChecker = rules.has(Rules.CHECKER) && common.convention() == Convention.KATTIS;
        resultChecker = rules.has(Rules.CHECKER) && common.convention() == Convention.TESTLIB
                ? Optional.of(Checker.of(rules, builder, Runner.PROCESS))
                : Optional.empty();
    }

    public Result talkTo(Invocation solution, Path input, Optional<Path> answer, Rules caseRules) {
        Referee referee = common.under(caseRules);
        try (Scratch scratch = referee.tool().cache().scratch()) {
            Path expected = answer.map(file -> CleanText.of(file, scratch.file("expected"), true))
                    .orElseGet(scratch::emptyFile);
            Path resultFile = scratch.file("result");
            SafeFiles.create(resultFile, "");
            Dialogue dialogue = Dialogue.hold(
                    solution,
                    referee.tool().invocation(referee.arguments(input, resultFile, expected, scratch), scratch),
                    referee.convention() == Convention.KATTIS,
                    outcome -> referee.findingOf(outcome, scratch).kind() == Finding.Kind.ACCEPTED);
            Finding finding = referee.findingOf(dialogue.interactor(), scratch);
            boolean decisive =
                    switch (finding.kind()) {
                        case ACCEPTED, UNCHECKED -> false;
                        case WRONG, PRESENTATION ->
                            dialogue.interactorFirst() && finding.credit().equals(Credit.NONE);
                        case BROKEN -> !trippedOverTheEnd(dialogue);
                    };
            if (finding.kind() == Finding.Kind.ACCEPTED
                    && dialogue.solution().succeeded()
                    && resultChecker.isPresent()) {
                finding =
                        resultChecker.get().under(caseRules).check(input, resultFile, answer.orElse(expected), scratch);
            }
            return new Result(dialogue.solution(), finding, decisive, dialogue.transcript(), unchecked(resultFile));
        }
    }

    private List<String> unchecked(Path resultFile) {
        if (ignoresChecker) {
            return List.of("The checker was not run: by the Kattis convention the interactor decides alone.");
        }
        return resultChecker.isEmpty() && resultFile.toFile().length() > 0
                ? List.of("The interactor wrote a result that went unchecked, so a wrong answer can pass. Give the"
                        + " problem's checker with --checker, or as \"checker\" in problem.json.")
                : List.of();
    }

    /** An exception on reading from a solution that has already failed: to testlib's convention, plain exit status 1. */
    private boolean trippedOverTheEnd(Dialogue dialogue) {
        return common.convention() == Convention.TESTLIB
                && !dialogue.interactorFirst()
                && dialogue.interactor().status() == Outcome.Status.CRASHED
                && dialogue.interactor().exitCode() == 1;
    }
}
