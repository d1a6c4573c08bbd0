package primejudge.verdict;

import java.io.IOException;
import java.nio.file.Files;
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
import primejudge.problem.NormalizedText;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.process.Spawner;
import primejudge.process.supervision.Spawners;
import primejudge.run.Invocation;
import primejudge.run.RunResult;
import primejudge.run.Runner;
import primejudge.support.UserError;
import primejudge.support.files.DiskSpace;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.system.Host;
import primejudge.support.text.Printable;

/** Runs one built solution on a case and says what it deserves. Thread-safe. */
public final class CaseJudge {
    private static final int NEAR_LIMIT_PERCENT = 75;

    /** What text in another encoding can lead to. */
    private static final Set<Verdict> GARBLED = Set.of(Verdict.WA, Verdict.PE, Verdict.RE, Verdict.JE);

    /** How a case went, before it is put into words. The finding is absent where the run's failure is the verdict. */
    private record Attempt(
            RunResult outcome,
            Optional<CheckResult> finding,
            Optional<Excerpt> output,
            String transcript,
            List<String> notes) {}

    private interface Method {
        Attempt attempt(Invocation invocation, Rules own, Path input, Optional<Path> answer, Scratch scratch)
                throws IOException;
    }

    private final Program solution;
    private final Rules rules;
    private final Cache cache;
    private final Runner runner;
    private final Method method;

    /** Builds the problem's checker or interactor; one that does not compile is a UserError. */
    public CaseJudge(Program solution, Rules rules, ProgramBuilder builder, Runner runner) {
        this.solution = solution;
        this.rules = rules;
        this.cache = builder.cache();
        this.runner = runner;
        if (rules.has(Rules.INTERACTOR)) {
            Interactor interactor = new Interactor(rules.get(Rules.INTERACTOR).get(), rules, builder);
            method = (invocation, own, input, answer, scratch) ->
                    attemptOf(interactor.interact(invocation, input, answer, own));
        } else {
            Checker checker = Checker.of(rules, builder, runner);
            method = (invocation, own, input, answer, scratch) -> runAndCheck(
                    answer.isPresent() ? Checker.forCase(checker, rules, own, builder, runner) : Checker.NONE,
                    invocation,
                    input,
                    answer.orElse(input),
                    scratch);
        }
    }

    /** Runs the solution and, if it ends well, keeps its output in that file. */
    public CaseResult keepOutput(TestCase.Stored testCase, Path kept) {
        Checker keeper = (input, output, answer, scratch) -> {
            SafeFiles.copy(output, kept);
            return Checker.NONE.check(input, output, answer, scratch);
        };
        return judge(
                testCase,
                testCase.input(),
                (invocation, own, input, answer, scratch) -> runAndCheck(keeper, invocation, input, input, scratch));
    }

    public CaseResult judge(TestCase.Stored testCase) {
        CaseResult asStored = judge(testCase, testCase.input(), method);
        if (!GARBLED.contains(asStored.verdict())) {
            return asStored;
        }
        try (Scratch scratch = cache.scratch()) {
            CaseResult result = asStored;
            for (CaseTranscoder.Form form : new CaseTranscoder(solution, rules).forms(testCase, asStored, scratch)) {
                result = judge(form.testCase(), testCase.input(), method).withNotes(form.notes());
                if (result.verdict() == Verdict.AC) {
                    break;
                }
            }
            return result;
        }
    }

    private CaseResult judge(TestCase.Stored testCase, Path storedInput, Method method) {
        try (Scratch scratch = cache.scratch()) {
            DiskSpace disk = new DiskSpace(scratch.folder());
            Path input = NormalizedText.of(testCase.input(), scratch.file("in"), true);
            Rules own = rules.forCase(testCase.name());
            for (Path given : own.get(Rules.FILES).orElse(List.of())) {
                Folders.copyInto(given, scratch.folder());
            }
            Limits limits = own.limits(
                    solution.language(),
                    testCase.answer().map(file -> file.toFile().length()).orElse(0L));
            Invocation invocation = new Invocation(
                    solution,
                    own.get(Rules.ARGUMENTS).orElse(List.of()),
                    limits,
                    scratch.folder(),
                    rules.get(Rules.OUTPUT_FILE).map(scratch.folder()::resolve));
            Attempt attempt = method.attempt(invocation, own, input, testCase.answer(), scratch);
            CaseResult result = conclude(testCase, storedInput, input, limits, attempt);
            if (!result.failed()) {
                disk.requireRoom();
            } else {
                disk.proveRoom();
            }
            return result;
        } catch (IOException e) {
            throw UserError.of(e);
        }
    }

    private Attempt runAndCheck(Checker checker, Invocation invocation, Path input, Path answer, Scratch scratch)
            throws IOException {
        Path standardInput = input;
        if (rules.has(Rules.INPUT_FILE)) {
            Files.copy(
                    input, scratch.folder().resolve(rules.get(Rules.INPUT_FILE).get()));
            standardInput = scratch.emptyFile();
        }
        Path standardOutput = scratch.file("out");
        RunResult outcome = runner.run(invocation, standardInput, standardOutput);
        Path output = asOnLinux(invocation.namedOutput().orElse(standardOutput), scratch);
        Optional<Excerpt> shown = rules.keepsFullEvidence() && output.toFile().isFile()
                ? Optional.of(Excerpt.page(output))
                : Optional.empty();
        if (!outcome.succeeded()) {
            return new Attempt(outcome, Optional.empty(), shown, "", List.of());
        }
        CheckResult check = output.toFile().isFile()
                ? checker.check(input, output, answer, scratch)
                : new CheckResult(
                        CheckResult.Kind.WRONG,
                        "wrote no " + rules.get(Rules.OUTPUT_FILE).orElse("output"),
                        Optional.empty());
        return new Attempt(outcome, Optional.of(check), shown, "", List.of());
    }

    /** In text mode Windows writes each line end as two bytes, which no checker should hold against the program. */
    private static Path asOnLinux(Path output, Scratch scratch) {
        return Host.WINDOWS && output.toFile().isFile()
                ? NormalizedText.withoutWindowsLineEnds(output, scratch.file("text"))
                : output;
    }

    private static Attempt attemptOf(Interactor.Result result) {
        boolean stands = result.decisive() || result.solution().succeeded();
        return new Attempt(
                result.solution(),
                stands ? Optional.of(result.check()) : Optional.empty(),
                Optional.empty(),
                result.transcript(),
                result.notes());
    }

    private CaseResult conclude(
            TestCase.Stored testCase, Path storedInput, Path input, Limits limits, Attempt attempt) {
        RunResult outcome = attempt.outcome();
        Optional<CheckResult> check = attempt.finding();
        Verdict verdict = check.isPresent() ? verdictOf(check.get()) : verdictOf(outcome);
        long percent = outcome.usage().timeMillis() * 100 / limits.timeMillis();
        boolean near = verdict == Verdict.AC && percent >= NEAR_LIMIT_PERCENT;
        boolean wroteErrors = !outcome.standardError().isBlank();
        String message =
                switch (verdict) {
                    case AC ->
                        (near ? "used " + percent + "% of the time limit" : "")
                                + (wroteErrors && !rules.isDebug()
                                        ? (near ? "; " : "") + "wrote to standard error"
                                        : "");
                    case NA -> testCase.answer().isEmpty() ? testCase.describeMissingAnswer() : "";
                    default -> check.isPresent() ? check.get().message() : outcome.message();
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
                    clipped(outcome.standardError()),
                    attempt.transcript()));
        }
        return new CaseResult(
                testCase.name(),
                verdict,
                message,
                Optional.of(outcome.usage()),
                near,
                evidence,
                notes(attempt, verdict),
                check.map(CheckResult::credit).orElse(Credit.NONE),
                Optional.of(limits));
    }

    private List<String> notes(Attempt attempt, Verdict verdict) {
        List<String> notes = new ArrayList<>(attempt.notes());
        for (Spawner.Gap gap : Spawners.get().gaps()) {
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
