package primejudge.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import primejudge.problem.Expectation;
import primejudge.support.text.Quantities;
import primejudge.verdict.CaseResult;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Score;
import primejudge.verdict.Verdict;

/** Compares a solution's results with those that its package expects. */
final class Expectations {
    /** Packages state scores to two decimals. */
    private static final double SCORE_TOLERANCE = 0.0051;

    private Expectations() {}

    /** Describes the expectations, as in "gets WA" or "scores 70". */
    static String describe(List<Expectation> expected) {
        List<String> parts = expected.stream()
                .map(Expectations::describe)
                .filter(part -> !part.isEmpty())
                .distinct()
                .toList();
        return parts.isEmpty() ? "runs" : String.join(", and ", parts);
    }

    static boolean dependsOnTiming(List<Expectation> expected) {
        return expected.stream()
                .anyMatch(expectation -> expectation.required().contains("TLE")
                        || expectation.score().isPresent());
    }

    /** Whether the first failure is likely to be conclusive, so that the other cases need not run. */
    static boolean canFailFast(List<Expectation> expected) {
        return expected.stream()
                .allMatch(expectation -> expectation.score().isEmpty()
                        && (expectation.permitted().isEmpty() || expectation.isAccepted()));
    }

    /** Whether a fail-fast run is enough to decide the expectations. */
    static boolean isConclusive(List<Expectation> expected, ProblemResult result) {
        CaseResult last = result.cases().get(result.cases().size() - 1);
        return result.skipped() == 0
                || (expected.stream().anyMatch(Expectation::isAccepted)
                        ? !last.credit().passed()
                        : mismatch(expected, result).isEmpty());
    }

    static Optional<String> mismatch(List<Expectation> expected, ProblemResult result) {
        return result.cases().stream()
                .filter(judged -> judged.verdict() == Verdict.JE)
                .findFirst()
                .map(Expectations::describeResult)
                .or(() -> expected.stream()
                        .flatMap(expectation -> mismatch(expectation, result).stream())
                        .findFirst());
    }

    static String describeResult(CaseResult judged) {
        return "it gets " + judged.verdict() + " on " + judged.name()
                + (judged.message().isEmpty() ? "" : ": " + judged.message());
    }

    private static String describe(Expectation expectation) {
        List<String> parts = new ArrayList<>();
        List<String> verdicts = expectation.required().isEmpty() ? expectation.permitted() : expectation.required();
        if (!verdicts.isEmpty()) {
            parts.add("gets " + String.join(" or ", verdicts)
                    + (expectation.cases().isEmpty()
                            ? ""
                            : " among " + Quantities.count(expectation.cases().size(), "case")));
        }
        expectation
                .score()
                .ifPresent(range -> parts.add("scores " + describe(range)
                        + (expectation.subtask().isEmpty() ? "" : " in " + expectation.subtask())));
        if (!expectation.message().isEmpty()) {
            parts.add("is told '" + expectation.message() + "'");
        }
        return String.join(" and ", parts);
    }

    private static String describe(Expectation.Range range) {
        String min = Quantities.points(range.min(), 6).toPlainString();
        String max = Quantities.points(range.max(), 6).toPlainString();
        return range.partial() ? "some points, but not all" : min.equals(max) ? min : min + " to " + max;
    }

    private static Optional<String> mismatch(Expectation expectation, ProblemResult result) {
        List<CaseResult> covered = result.cases().stream()
                .filter(judged -> expectation.covers(judged.name()))
                .toList();

        if (!expectation.required().isEmpty()
                && covered.stream().noneMatch(judged -> expectation.required().contains(labelOf(judged)))) {
            String missing = expectation.required().equals(List.of("TLE")) ? "nothing times out" : "no case does";
            return Optional.of(missing + "; "
                    + covered.stream()
                            .filter(CaseResult::failed)
                            .findFirst()
                            .map(Expectations::describeResult)
                            .orElse("it passes every case"));
        }
        for (CaseResult judged : covered) {
            if (!expectation.permitted().isEmpty() && !expectation.permitted().contains(labelOf(judged))) {
                return Optional.of(describeResult(judged));
            }
        }
        if (!expectation.message().isEmpty()
                && covered.stream().noneMatch(judged -> judged.message().contains(expectation.message()))) {
            return Optional.of("no rejection says so");
        }
        return expectation.score().flatMap(range -> scoreMismatch(range, expectation.subtask(), result));
    }

    private static Optional<String> scoreMismatch(Expectation.Range range, String subtask, ProblemResult result) {
        Optional<Score.Points> points = result.score()
                .flatMap(score -> subtask.isEmpty()
                        ? Optional.of(score.total())
                        : score.subtasks().stream()
                                .filter(line -> line.name().equals(subtask))
                                .map(Score.SubtaskScore::points)
                                .findFirst());
        if (points.isEmpty()) {
            return Optional.of("it has no such score");
        }
        double earned = points.get().earned();
        boolean fits = range.partial()
                ? earned > 0 && earned < points.get().max()
                : earned >= range.min() - SCORE_TOLERANCE && earned <= range.max() + SCORE_TOLERANCE;
        return fits ? Optional.empty() : Optional.of("it scores " + points.get());
    }

    /** Returns the verdict as Kattis counts it: an output with partial points is accepted. */
    private static String labelOf(CaseResult judged) {
        return (judged.credit().passed() ? Verdict.AC : judged.verdict()).name();
    }
}
