package primejudge.verify;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Catalog;
import primejudge.problem.Expectation;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.Sources;
import primejudge.problem.TestCase;
import primejudge.problem.TimeLimitRule;
import primejudge.support.UserError;
import primejudge.support.path.PathNames;
import primejudge.support.text.Quantities;
import primejudge.verdict.CaseResult;
import primejudge.verdict.JudgeTask;
import primejudge.verdict.ParallelJudge;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.ProgressListener;
import primejudge.verdict.Verdict;

/** Runs the reference and the problem's other solutions, and compares each with its expected result. */
final class SolutionChecks {
    private final ProgramBuilder builder;
    private final List<TestCase> cases;
    private final Verification.Options options;
    private final Checklist checklist;
    private final Set<String> notes = new LinkedHashSet<>();
    private Problem problem;

    SolutionChecks(
            Problem problem,
            List<TestCase> cases,
            ProgramBuilder builder,
            Verification.Options options,
            Checklist checklist) {
        this.problem = problem;
        this.cases = cases;
        this.builder = builder;
        this.options = options;
        this.checklist = checklist;
    }

    /** Runs the checks, and returns the notes of all runs. */
    Set<String> run() {
        Catalog catalog = builder.workspace().catalog();
        Problem asReference = problem.withRulesReplaced(problem.rules().forReference(builder.workspace()));
        problem.tools()
                .reference()
                .ifPresentOrElse(
                        source -> checkClaim(asReference, source, List.of("AC")),
                        () -> checklist.skip("answers: no reference"));
        if (!options.skipTiming()) {
            problem.rules().pendingTimeLimitRule().ifPresent(this::deriveTimeLimit);
        }
        Problem judged = options.skipTiming() ? withRelaxedTimeLimit() : problem;
        Claims.of(problem, catalog).forEach((source, verdicts) -> {
            if (!skipIfUncheckable(source, verdicts.contains("TLE"))) {
                checkClaim(judged, source, verdicts);
            }
        });
        problem.tools().expectations().forEach((source, expected) -> {
            if (!skipIfUncheckable(source, Expectations.dependsOnTiming(expected))) {
                ProblemResult result =
                        judge(withEntryPoint(judged, expected), source, cases, Expectations.canFailFast(expected));
                if (!Expectations.isConclusive(expected, result)) {
                    result = judge(withEntryPoint(judged, expected), source, cases, false);
                }
                checklist.report(
                        nameOf(source) + " " + Expectations.describe(expected),
                        Expectations.mismatch(expected, result));
            }
        });
        return notes;
    }

    private boolean skipIfUncheckable(Path source, boolean dependsOnTiming) {
        Optional<String> reason =
                options.skipTiming() && dependsOnTiming ? Optional.of("depends on timing") : missingTool(source);
        reason.ifPresent(why -> checklist.skip(nameOf(source) + ": " + why));
        return reason.isPresent();
    }

    private Optional<String> missingTool(Path source) {
        Sources sources = Sources.of(source, builder.workspace().catalog(), problem.rules());
        try {
            builder.toolchain(
                    sources.language(), problem.rules(), sources.main().getParent());
            return Optional.empty();
        } catch (UserError e) {
            return Optional.of(e.getMessage().replaceFirst("(?s)\\. Install.*", ""));
        }
    }

    /** Checks that the verdict, which is that of the first failing case, is one of those claimed. */
    private void checkClaim(Problem judged, Path source, List<String> verdicts) {
        ProblemResult result = judge(judged, source, cases, true);
        String got = result.verdict() == Verdict.AC
                ? "it passes every case"
                : Expectations.describeResult(result.cases().get(result.cases().size() - 1));
        checklist.report(
                nameOf(source) + " gets " + String.join(" or ", verdicts),
                verdicts.contains(result.verdict().name()) ? Optional.empty() : Optional.of(got));
    }

    /**
     * Derives the time limit from the accepted solutions' slowest case, and stores it so that later runs use the same.
     */
    private void deriveTimeLimit(TimeLimitRule rule) {
        long slowest = -1;
        for (var entry : problem.tools().expectations().entrySet()) {
            List<Expectation> expected = entry.getValue();
            List<TestCase> timed = cases.stream()
                    .filter(testCase -> expected.stream()
                            .anyMatch(
                                    expectation -> expectation.setsTimeLimit() && expectation.covers(testCase.name())))
                    .toList();
            if (!timed.isEmpty() && missingTool(entry.getKey()).isEmpty()) {
                for (CaseResult result : judge(
                                withEntryPoint(withRelaxedTimeLimit(), expected), entry.getKey(), timed, false)
                        .cases()) {
                    slowest = result.credit().passed()
                            ? Math.max(slowest, result.usage().orElseThrow().timeMillis())
                            : slowest;
                }
            }
        }
        if (slowest < 0) {
            checklist.report("the time limit follows from the accepted solutions", Optional.of("none of them passes"));
            return;
        }
        String limit = Quantities.time(rule.limitFor(slowest));
        problem.updateSettings(Map.of("timeLimit", limit));
        problem = problem.with(Rules.NONE.with(Rules.TIME, rule.limitFor(slowest)));
        checklist.report(
                "the time limit is " + limit + ", from " + rule.factor().toPlainString()
                        + " times the slowest accepted run of " + slowest + " ms; it is now in problem.json",
                Optional.empty());
    }

    private ProblemResult judge(Problem judged, Path source, List<TestCase> chosen, boolean failFast) {
        JudgeTask task =
                JudgeTask.of(judged, source, chosen, builder.workspace().catalog());
        Runnable counter = checklist.counter(nameOf(source), chosen.size());
        ProgressListener progress = new ProgressListener() {
            @Override
            public void caseFinished(CaseResult result) {
                counter.run();
            }
        };
        ProblemResult result = ParallelJudge.run(List.of(task), builder, options.jobs(), failFast, progress)
                .get(0);
        notes.addAll(result.notes());
        return result;
    }

    private Problem withRelaxedTimeLimit() {
        return problem.with(Rules.NONE.with(Rules.TIME, Rules.TOOL_LIMITS.timeMillis()));
    }

    private static Problem withEntryPoint(Problem judged, List<Expectation> expected) {
        return judged.with(Rules.NONE.with(
                Rules.ENTRY_POINT,
                expected.stream()
                        .flatMap(expectation -> expectation.entryPoint().stream())
                        .findFirst()));
    }

    /** Returns the name to print, including the folder for its verdict if it is in a package. */
    private static String nameOf(Path source) {
        return PathNames.slashed(source).replaceFirst(".*/package/submissions/|.*/", "");
    }
}
