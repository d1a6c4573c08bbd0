package primejudge.verdict;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.check.CheckResult;
import primejudge.check.Checker;
import primejudge.check.Credit;
import primejudge.check.Difference;
import primejudge.check.Excerpt;
import primejudge.check.Interactor;
import primejudge.compile.Program;
import primejudge.compile.ProgramBuilder;
import primejudge.compile.system.WindowsLongWarning;
import primejudge.problem.Limits;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.process.Spawner;
import primejudge.process.supervision.Spawners;
import primejudge.run.CaseRun;
import primejudge.run.RunResult;
import primejudge.run.Runner;
import primejudge.sanitize.Finding;
import primejudge.sanitize.JavaSanitizer;
import primejudge.support.files.DiskSpace;
import primejudge.support.files.SafeFiles;
import primejudge.support.text.Printable;

/** Runs one built solution on a case and determines the verdict. Thread-safe. */
public final class CaseJudge {
    private static final int NEAR_LIMIT_PERCENT = 75;

    /** The verdicts that a case in another encoding can cause. */
    private static final Set<Verdict> POSSIBLE_ENCODING_FAILURES =
            Set.of(Verdict.WA, Verdict.PE, Verdict.RE, Verdict.JE);

    /** The raw result of a case. The check is absent if the run's own failure is the verdict. */
    private record Attempt(
            RunResult run,
            Optional<CheckResult> check,
            Optional<Excerpt> output,
            String transcript,
            List<String> notes) {}

    private interface Strategy {
        Attempt attempt(CaseRun run, Optional<Path> answer);
    }

    private final Program solution;
    private final Rules rules;
    private final Cache cache;
    private final Runner runner;
    private final Strategy strategy;

    /** Builds the problem's checker or interactor, and throws a UserError if that does not compile. */
    public CaseJudge(Program solution, Rules rules, ProgramBuilder builder, Runner runner) {
        this.solution = solution;
        this.rules = rules;
        this.cache = builder.cache();
        this.runner = runner;
        if (rules.has(Rules.INTERACTOR)) {
            Interactor interactor = new Interactor(rules.get(Rules.INTERACTOR).get(), rules, builder);
            strategy =
                    (run, answer) -> attemptOf(interactor.interact(run.invocation(), run.input(), answer, run.rules()));
        } else {
            Checker checker = Checker.of(rules, builder, runner);
            strategy = (run, answer) -> runAndCheck(
                    answer.isPresent() ? Checker.forCase(checker, rules, run.rules(), builder, runner) : Checker.NONE,
                    run,
                    answer.orElse(run.input()));
        }
    }

    /** Runs the solution without checking it and, if the run succeeds, copies its output to {@code kept}. */
    public CaseResult keepOutput(TestCase.Stored testCase, Path kept) {
        Checker copyingChecker = (input, output, answer, scratch) -> {
            SafeFiles.copy(output, kept);
            return Checker.NONE.check(input, output, answer, scratch);
        };
        return judge(testCase, testCase.input(), (run, answer) -> runAndCheck(copyingChecker, run, run.input()));
    }

    /** Runs the solution's {@link JavaSanitizer#instrument sanitized} form on the case, for its findings alone. */
    public List<Finding> findings(Program sanitized, TestCase.Stored testCase) {
        try (Scratch scratch = cache.scratch()) {
            CaseRun run = prepare(sanitized, testCase, scratch);
            RunResult result = rules.has(Rules.INTERACTOR)
                    ? strategy.attempt(run, testCase.answer()).run()
                    : run.run(runner).run();
            return JavaSanitizer.findings(result.standardError());
        }
    }

    public CaseResult judge(TestCase.Stored testCase) {
        CaseResult asStored = judge(testCase, testCase.input(), strategy);
        if (!POSSIBLE_ENCODING_FAILURES.contains(asStored.verdict())) {
            return asStored;
        }
        try (Scratch scratch = cache.scratch()) {
            CaseResult result = asStored;
            for (CaseTranscoder.Variant variant :
                    new CaseTranscoder(solution, rules).variants(testCase, asStored, scratch)) {
                result = judge(variant.testCase(), testCase.input(), strategy).withNotes(variant.notes());
                if (result.verdict() == Verdict.AC) {
                    break;
                }
            }
            return result;
        }
    }

    private CaseResult judge(TestCase.Stored testCase, Path storedInput, Strategy strategy) {
        try (Scratch scratch = cache.scratch()) {
            DiskSpace disk = new DiskSpace(scratch.folder());
            CaseRun run = prepare(solution, testCase, scratch);
            CaseResult result = toCaseResult(
                    testCase,
                    storedInput,
                    run.input(),
                    run.invocation().limits(),
                    strategy.attempt(run, testCase.answer()));
            if (!result.failed()) {
                disk.requireRoom();
            } else {
                disk.requireRoomByWriting();
            }
            return result;
        }
    }

    private CaseRun prepare(Program program, TestCase.Stored testCase, Scratch scratch) {
        long answerBytes = testCase.answer().map(file -> file.toFile().length()).orElse(0L);
        return CaseRun.prepare(program, rules.forCase(testCase.name()), testCase.input(), answerBytes, scratch);
    }

    private Attempt runAndCheck(Checker checker, CaseRun run, Path answer) {
        CaseRun.Result result = run.run(runner);
        Optional<Excerpt> shown =
                result.output().filter(any -> rules.keepsFullEvidence()).map(Excerpt::page);
        if (!result.run().succeeded()) {
            return new Attempt(result.run(), Optional.empty(), shown, "", List.of());
        }
        CheckResult check = result.output()
                .map(output -> checker.check(run.input(), output, answer, run.scratch()))
                .orElseGet(() -> new CheckResult(
                        CheckResult.Kind.WRONG,
                        "wrote no " + rules.get(Rules.OUTPUT_FILE).orElse("output"),
                        Optional.empty()));
        return new Attempt(result.run(), Optional.of(check), shown, "", List.of());
    }

    private static Attempt attemptOf(Interactor.Result result) {
        boolean checkCounts = result.decisive() || result.solution().succeeded();
        return new Attempt(
                result.solution(),
                checkCounts ? Optional.of(result.check()) : Optional.empty(),
                Optional.empty(),
                result.transcript(),
                result.notes());
    }

    private CaseResult toCaseResult(
            TestCase.Stored testCase, Path storedInput, Path input, Limits limits, Attempt attempt) {
        RunResult runResult = attempt.run();
        Optional<CheckResult> check = attempt.check();
        Verdict verdict = check.isPresent() ? verdictOf(check.get()) : verdictOf(runResult);
        long percent = runResult.usage().timeMillis() * 100 / limits.timeMillis();
        boolean near = verdict == Verdict.AC && percent >= NEAR_LIMIT_PERCENT;
        boolean wroteErrors = !runResult.standardError().isBlank();
        String message =
                switch (verdict) {
                    case AC ->
                        (near ? "used " + percent + "% of the time limit" : "")
                                + (wroteErrors && !rules.isDebug()
                                        ? (near ? "; " : "") + "wrote to standard error"
                                        : "");
                    case NA -> testCase.answer().isEmpty() ? testCase.describeMissingAnswer() : "";
                    default -> check.isPresent() ? check.get().message() : runResult.message();
                };
        Optional<Evidence> evidence = Optional.empty();
        if (verdict != Verdict.AC || (wroteErrors && rules.isDebug()) || rules.keepsFullEvidence()) {
            Optional<Difference> difference = check.flatMap(CheckResult::difference);
            evidence = Optional.of(new Evidence(
                    storedInput,
                    Excerpt.start(input),
                    difference.filter(sides -> verdict != Verdict.NA),
                    attempt.output()
                            .or(() -> difference
                                    .filter(sides -> verdict == Verdict.NA)
                                    .map(Difference::actual)),
                    clipped(runResult.standardError()),
                    attempt.transcript()));
        }
        return new CaseResult(
                testCase.name(),
                verdict,
                message,
                Optional.of(runResult.usage()),
                near,
                evidence,
                notes(attempt, verdict),
                check.map(CheckResult::credit).orElse(Credit.NONE),
                Optional.of(limits));
    }

    private List<String> notes(Attempt attempt, Verdict verdict) {
        List<String> notes = new ArrayList<>(attempt.notes());
        for (Spawner.Limitation gap : Spawners.get().limitations()) {
            notes.add(gap.warning());
        }
        if (verdict == Verdict.WA || verdict == Verdict.RE || verdict == Verdict.TLE) {
            WindowsLongWarning.note(solution.sources()).ifPresent(notes::add);
        }
        return List.copyOf(notes);
    }

    private String clipped(String standardError) {
        if (rules.keepsFullEvidence()) {
            return Printable.clip(standardError, 150, 50);
        }
        return rules.isDebug() ? Printable.clip(standardError, 40, 20) : Printable.clip(standardError, 10, 6);
    }

    private static Verdict verdictOf(CheckResult check) {
        return switch (check.kind()) {
            case ACCEPTED -> Verdict.AC;
            case WRONG -> Verdict.WA;
            case PRESENTATION -> Verdict.PE;
            case CHECKER_FAILED -> Verdict.JE;
            case UNCHECKED -> Verdict.NA;
        };
    }

    private static Verdict verdictOf(RunResult failed) {
        return switch (failed.status()) {
            case EXITED, CRASHED -> Verdict.RE;
            case TIME -> Verdict.TLE;
            case MEMORY -> Verdict.MLE;
            case OUTPUT -> Verdict.OLE;
        };
    }
}
