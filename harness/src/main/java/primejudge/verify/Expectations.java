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

/** Holds a solution's results against what its package says of it. */
final class Expectations {
    /** Packages state scores to two decimals. */
    private static final double SCORE_TOLERANCE = 0.0051;

    private Expectations() {}

    /** "gets WA", "scores 70". */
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
                .anyMatch(one -> one.required().contains("TLE") || one.score().isPresent());
    }

    /** Whether the first failure is likely to settle the matter, so that the other cases need not run. */
    static boolean mayEndAtFailure(List<Expectation> expected) {
        return expected.stream()
                .allMatch(one -> one.score().isEmpty() && (one.permitted().isEmpty() || one.isAccepted()));
    }

    /** Of a run that ended at its first failure. */
    static boolean isSettled(List<Expectation> expected, ProblemResult result) {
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
                .map(Expectations::got)
                .or(() -> expected.stream()
                        .flatMap(one -> mismatch(one, result).stream())
                        .findFirst());
    }

    static String got(CaseResult judged) {
        return "it gets " + judged.verdict() + " on " + judged.name()
                + (judged.message().isEmpty() ? "" : ": " + judged.message());
    }

    private static String describe(Expectation one) {
        List<String> parts = new ArrayList<>();
        List<String> verdicts = one.required().isEmpty() ? one.permitted() : one.required();
        if (!verdicts.isEmpty()) {
            parts.add("gets " + String.join(" or ", verdicts)
                    + (one.cases().isEmpty()
                            ? ""
                            : " among " + Quantities.count(one.cases().size(), "case")));
        }
        one.score()
                .ifPresent(range -> parts.add(
                        "scores " + describe(range) + (one.subtask().isEmpty() ? "" : " in " + one.subtask())));
        if (!one.message().isEmpty()) {
            parts.add("is told '" + one.message() + "'");
        }
        return String.join(" and ", parts);
    }

    private static String describe(Expectation.Range range) {
        String least = Quantities.points(range.least(), 6).toPlainString();
        String most = Quantities.points(range.most(), 6).toPlainString();
        return range.partial() ? "some points, but not all" : least.equals(most) ? least : least + " to " + most;
    }

    private static Optional<String> mismatch(Expectation one, ProblemResult result) {
        List<CaseResult> covered = result.cases().stream()
                .filter(judged -> one.covers(judged.name()))
                .toList();

        if (!one.required().isEmpty()
                && covered.stream().noneMatch(judged -> one.required().contains(labelOf(judged)))) {
            String missing = one.required().equals(List.of("TLE")) ? "nothing times out" : "no case does";
            return Optional.of(missing + "; "
                    + covered.stream()
                            .filter(CaseResult::failed)
                            .findFirst()
                            .map(Expectations::got)
                            .orElse("it passes every case"));
        }
        for (CaseResult judged : covered) {
            if (!one.permitted().isEmpty() && !one.permitted().contains(labelOf(judged))) {
                return Optional.of(got(judged));
            }
        }
        if (!one.message().isEmpty()
                && covered.stream().noneMatch(judged -> judged.message().contains(one.message()))) {
            return Optional.of("no rejection says so");
        }
        return one.score().flatMap(range -> scoreComplaint(range, one.subtask(), result));
    }

    private static Optional<String> scoreComplaint(Expectation.Range range, String subtask, ProblemResult result) {
        Optional<Score.Points> points = result.score()
                .flatMap(score -> subtask.isEmpty()
                        ? Optional.of(score.total())
                        : score.subtasks().stream()
                                .filter(line -> line.name().equals(subtask))
                                .map(Score.Line::points)
                                .findFirst());
        if (points.isEmpty()) {
            return Optional.of("it has no such score");
        }
        double earned = points.get().earned();
        boolean fits = range.partial()
                ? earned > 0 && earned < points.get().most()
                : earned >= range.least() - SCORE_TOLERANCE && earned <= range.most() + SCORE_TOLERANCE;
        return fits ? Optional.empty() : Optional.of("it scores " + points.get());
    }

    /** To Kattis, an output with partial marks is accepted. */
    private static String labelOf(CaseResult judged) {
        return (judged.credit().passed() ? Verdict.AC : judged.verdict()).name();
    }
}
