package primejudge.report;

import primejudge.support.text.Quantities;
import primejudge.verdict.CaseResult;
import primejudge.verdict.JudgeTask;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Verdict;

/** Formats times, memory and counts for the reports. A value that was not measured is a dash, never 0. */
final class UsageText {
    private static final String ABSENT = "-";

    private UsageText() {}

    static String time(CaseResult result) {
        return result.usage().isPresent() ? result.usage().get().timeMillis() + " ms" : ABSENT;
    }

    static String wall(CaseResult result) {
        return result.usage().isPresent() ? result.usage().get().wallMillis() + " ms" : ABSENT;
    }

    static String memory(CaseResult result) {
        return result.usage().isPresent() && result.usage().get().peakKb().isPresent()
                ? Quantities.megabytes(result.usage().get().peakKb().getAsLong())
                : ABSENT;
    }

    static String limits(JudgeTask task) {
        return Quantities.time(task.limits().timeMillis()) + ", "
                + Quantities.size(task.limits().memoryBytes())
                + (task.problem().rules().limitsVary() ? ", or a case's own" : "");
    }

    static String summary(ProblemResult result) {
        long shown = result.cases().stream()
                .filter(testCase -> testCase.verdict() == Verdict.NA)
                .count();
        if (shown > 0 && shown == result.task().cases().size()) {
            return "nothing was checked; " + Quantities.count(shown, "case") + " with no answer";
        }
        return result.score().map(score -> score.total() + " points; ").orElse("") + result.accepted() + " of "
                + Quantities.count(result.task().cases().size(), "case") + " accepted"
                + (shown == 0 ? "" : ", " + shown + " with no answer")
                + (result.skipped() == 0 ? "" : ", " + result.skipped() + " not run");
    }
}
