package primejudge.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.cache.Scratch;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Convention;
import primejudge.problem.NormalizedText;
import primejudge.problem.Rules;
import primejudge.run.Interaction;
import primejudge.run.Invocation;
import primejudge.run.RunResult;
import primejudge.run.Runner;
import primejudge.support.files.SafeFiles;

/** Runs a solution against the interactor of an interactive problem. */
public final class Interactor {
    /**
     * The result of one interaction.
     *
     * @param decisive whether the check is the verdict even if the solution's run failed
     * @param notes what went unchecked
     */
    public record Result(
            RunResult solution, CheckResult check, boolean decisive, String transcript, List<String> notes) {}

    private final JuryProgram juryProgram;
    private final Rules rules;
    private final ProgramBuilder builder;
    private final Checker commonChecker;

    public Interactor(Path source, Rules rules, ProgramBuilder builder) {
        juryProgram = JuryProgram.build(source, "interactor", rules, builder, Runner.PROCESS);
        this.rules = rules;
        this.builder = builder;
        commonChecker = checksResult(rules) ? Checker.of(rules, builder, Runner.PROCESS) : Checker.NONE;
    }

    public Result interact(Invocation solution, Path input, Optional<Path> answer, Rules caseRules) {
        JuryProgram jury = juryProgram.forCase(caseRules);
        try (Scratch scratch = jury.tool().cache().scratch()) {
            Path expected = answer.map(file -> NormalizedText.of(file, scratch.file("expected"), true))
                    .orElseGet(scratch::emptyFile);
            Path resultFile = scratch.file("result");
            SafeFiles.create(resultFile, "");
            Interaction interaction = Interaction.run(
                    solution,
                    jury.tool().invocation(jury.arguments(input, resultFile, expected, scratch), scratch),
                    jury.convention() == Convention.KATTIS,
                    run -> jury.resultOf(run, scratch).kind() == CheckResult.Kind.ACCEPTED);
            CheckResult check = jury.resultOf(interaction.interactor(), scratch);
            boolean decisive =
                    switch (check.kind()) {
                        case ACCEPTED, UNCHECKED -> false;
                        case WRONG, PRESENTATION ->
                            interaction.interactorFirst() && check.credit().equals(Credit.NONE);
                        case CHECKER_FAILED -> !crashedOnEndOfInput(interaction);
                    };
            if (check.kind() == CheckResult.Kind.ACCEPTED
                    && interaction.solution().succeeded()
                    && checksResult(caseRules)) {
                check = Checker.forCase(commonChecker, rules, caseRules, builder, Runner.PROCESS)
                        .check(input, resultFile, answer.orElse(expected), scratch);
            }
            return new Result(
                    interaction.solution(),
                    check,
                    decisive,
                    interaction.transcript(),
                    uncheckedNotes(resultFile, caseRules));
        }
    }

    private boolean checksResult(Rules applying) {
        return applying.has(Rules.CHECKER) && juryProgram.convention() == Convention.TESTLIB;
    }

    private List<String> uncheckedNotes(Path resultFile, Rules caseRules) {
        if (caseRules.has(Rules.CHECKER) && juryProgram.convention() == Convention.KATTIS) {
            return List.of("The checker was not run: by the Kattis convention the interactor decides alone.");
        }
        return !checksResult(caseRules) && resultFile.toFile().length() > 0
                ? List.of("The interactor wrote a result that went unchecked, so a wrong answer can pass. Give the"
                        + " problem's checker with --checker, or as \"checker\" in problem.json.")
                : List.of();
    }

    /**
     * Whether the interactor threw an exception after the solution had ended, presumably on reading from it. By
     * testlib's convention that is a plain exit status 1, and so no judge error if the solution failed.
     */
    private boolean crashedOnEndOfInput(Interaction interaction) {
        return juryProgram.convention() == Convention.TESTLIB
                && !interaction.interactorFirst()
                && interaction.interactor().status() == RunResult.Status.CRASHED
                && interaction.interactor().exitCode() == 1;
    }
}
