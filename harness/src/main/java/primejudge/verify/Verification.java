package primejudge.verify;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import primejudge.cache.Scratch;
import primejudge.check.CheckResult;
import primejudge.check.Checker;
import primejudge.check.Excerpt;
import primejudge.check.Validators;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.NormalizedText;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.run.CaseFiles;
import primejudge.run.Runner;
import primejudge.support.files.SafeFiles;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Printable;

/** Checks a problem itself: its inputs, its answers, its checker, and that its cases catch wrong solutions. */
public final class Verification {
    /** With {@code skipTiming}, no check depends on how fast the machine is. */
    public record Options(boolean skipTiming, int jobs) {}

    private final Problem problem;
    private final ProgramBuilder builder;
    private final Checklist checklist;
    private final List<TestCase.Stored> cases;
    private final int jobs;

    private Verification(Problem problem, ProgramBuilder builder, int jobs, Checklist checklist) {
        this.problem = problem;
        this.builder = builder.withDecoder(problem.decoder());
        this.jobs = jobs;
        this.checklist = checklist;
        cases = judgeable(problem).stream()
                .map(new CaseFiles(problem, this.builder)::of)
                .toList();
    }

    /**
     * Returns the cases to verify. One marked as having no answer is left out, since it says nothing about the problem.
     */
    private static List<TestCase> judgeable(Problem problem) {
        if (problem.rules().has(Rules.INTERACTOR)) {
            return problem.casesToJudge();
        }
        List<TestCase> cases = problem.casesToJudge().stream()
                .filter(testCase -> !testCase.isMarkedNoAnswer())
                .toList();
        Problem.requireAnswers(cases.isEmpty() ? problem.cases() : cases);
        return cases;
    }

    /** Prints one line per check, and returns whether all passed. */
    public static boolean run(Problem problem, ProgramBuilder builder, Options options, Terminal terminal) {
        terminal.line().add(Terminal.Colour.BOLD, problem.id()).print();
        Checklist checklist = new Checklist(terminal);
        Verification verification = new Verification(problem, builder, options.jobs(), checklist);
        verification.checkInputs();
        verification.checkChecker();
        new SolutionChecks(problem, List.copyOf(verification.cases), verification.builder, options, checklist)
                .run()
                .forEach(terminal::warn);
        return checklist.allPassed();
    }

    private void checkInputs() {
        Validators validators = new Validators(problem, builder, Runner.PROCESS);
        if (validators.isEmpty()) {
            checklist.skip("inputs: no validator");
        } else {
            checkEach(
                    "the inputs are valid",
                    (testCase, input, scratch) ->
                            validators.error(input, problem.rules().forCase(testCase.name())));
        }
    }

    private void checkChecker() {
        if (problem.rules().has(Rules.INTERACTOR)) {
            checklist.skip("checker: the problem is interactive");
            return;
        }
        Checker common = Checker.of(problem.rules(), builder, Runner.PROCESS);
        checkEach("the checker rejects corrupted answers", (testCase, input, scratch) -> {
            Checker checker = Checker.forCase(
                    common, problem.rules(), problem.rules().forCase(testCase.name()), builder, Runner.PROCESS);
            Path answer = testCase.answer().orElseThrow();
            Path normalized = NormalizedText.of(answer, scratch.file("clean"), true);
            Path corrupted = scratch.file("corrupted");
            // Corrupt only the answer's start, so that this works for an answer of any size.
            String start = String.join("\n", Excerpt.start(normalized).lines());
            for (String text : start.isBlank()
                    ? List.of("corrupted\n")
                    : List.of("", start.replaceFirst("\\S+", "-987654321") + "\n")) {
                SafeFiles.replace(corrupted, text);
                CheckResult.Kind kind =
                        checker.check(input, corrupted, answer, scratch).kind();
                if (kind == CheckResult.Kind.ACCEPTED || kind == CheckResult.Kind.CHECKER_FAILED) {
                    return Optional.of((kind == CheckResult.Kind.ACCEPTED ? "it accepts '" : "it fails on '")
                            + Printable.shorten(text.strip(), 40) + "'");
                }
            }
            return Optional.empty();
        });
    }

    private interface CaseCheck {
        Optional<String> error(TestCase.Stored testCase, Path normalizedInput, Scratch scratch);
    }

    private void checkEach(String claim, CaseCheck check) {
        Runnable counter = checklist.counter(claim, cases.size());
        ForkJoinPool workers = new ForkJoinPool(jobs);
        try {
            checklist.report(
                    claim,
                    workers.submit(() -> cases.parallelStream()
                                    .flatMap(testCase -> findError(check, testCase, counter).stream())
                                    .findFirst())
                            .join());
        } finally {
            workers.shutdown();
        }
    }

    private Optional<String> findError(CaseCheck check, TestCase.Stored testCase, Runnable counter) {
        try (Scratch scratch = builder.cache().scratch()) {
            return check.error(testCase, NormalizedText.of(testCase.input(), scratch.file("in"), true), scratch)
                    .map(why -> testCase.name() + ": " + why);
        } finally {
            counter.run();
        }
    }
}
