package primejudge.verdict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import primejudge.check.Credit;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.Subtask;
import primejudge.problem.TestCase;
import primejudge.support.text.Glob;

/** Adds up the points of a problem whose every case has been judged. */
final class Scorer {
    private static final double DEFAULT_TOTAL = 100;

    private record Part(Score.Points points, boolean passed) {}

    private final Rules rules;
    private final Map<String, CaseResult> results = new LinkedHashMap<>();
    private final Map<String, Subtask> byName = new HashMap<>();
    private final List<Score.SubtaskScore> subtaskScores = new ArrayList<>();
    private final Map<String, Score.Points> cases = new HashMap<>();

    private Scorer(Rules rules, List<CaseResult> judged) {
        this.rules = rules;
        judged.forEach(result -> results.put(result.name(), result));
        rules.subtasks().stream()
                .flatMap(Subtask::selfAndDescendants)
                .forEach(subtask -> byName.put(subtask.name(), subtask));
    }

    /** Returns the score; empty if the problem has no points, or some case was not judged or got JE. */
    static Optional<Score> score(Problem problem, List<CaseResult> judged) {
        if (!problem.rules().isScored() || judged.stream().anyMatch(result -> result.verdict() == Verdict.JE)) {
            return Optional.empty();
        }
        Scorer scorer = new Scorer(problem.rules(), judged);
        boolean isComplete = problem.cases().stream()
                .allMatch(testCase -> scorer.results.containsKey(testCase.name()) || testCase.isMarkedNoAnswer());
        return isComplete ? Optional.of(scorer.total()) : Optional.empty();
    }

    private Score total() {
        Subtask whole = new Subtask(
                "",
                rules.subtasks().isEmpty() ? casesWithPoints() : List.of(),
                rules.subtasks(),
                rules.get(Rules.POINTS),
                Subtask.Type.SUM,
                List.of(),
                false,
                Rules.NONE);
        Score.Points points =
                evaluate(whole, declaredPoints(whole).orElse(DEFAULT_TOTAL), -1).points();
        return new Score(points, List.copyOf(subtaskScores.subList(1, subtaskScores.size())), Map.copyOf(cases));
    }

    /** Returns the cases that count. Samples do not, unless they are given points or there are no other cases. */
    private List<Glob> casesWithPoints() {
        List<String> judged = results.keySet().stream()
                .filter(name -> results.get(name).verdict() != Verdict.NA)
                .toList();
        List<String> counted = judged.stream()
                .filter(name -> !TestCase.isSample(name) || declaredPoints(name).isPresent())
                .toList();
        return (counted.isEmpty() ? judged : counted)
                .stream().map(Glob::literal).toList();
    }

    private Part evaluate(Subtask subtask, double allotted, int depth) {
        int index = subtaskScores.size();
        List<String> own = subtask.matchingCases(results.keySet());
        List<Optional<Double>> declared = declaredPartPoints(subtask);
        double declaredSum =
                declared.stream().mapToDouble(points -> points.orElse(0.0)).sum();
        double defaultPoints = subtask.type() == Subtask.Type.SUM
                ? Math.max(0, allotted - declaredSum)
                        / Math.max(
                                1, declared.stream().filter(Optional::isEmpty).count())
                : allotted;
        List<Part> parts = new ArrayList<>();
        boolean passed = true;
        for (int i = 0; i < declared.size(); i++) {
            double max = declared.get(i).orElse(defaultPoints);
            Part part = i < own.size()
                    ? evaluate(own.get(i), max)
                    : evaluate(subtask.subtasks().get(i - own.size()), max, depth + 1);
            parts.add(
                    subtask.stopsAtFailure() && !passed
                            ? new Part(new Score.Points(0, part.points().max()), false)
                            : part);
            passed &= part.passed();
        }
        double earned = subtask.type()
                .combine(parts.stream().mapToDouble(part -> part.points().earned()));
        double max = subtask.type()
                .combine(parts.stream().mapToDouble(part -> part.points().max()));
        double worth = subtask.points().map(BigDecimal::doubleValue).orElse(max);
        double share = max > 0 ? earned / max : passed ? 1 : 0;
        Optional<String> failedPrerequisite = subtask.needs().stream()
                .filter(needed -> !passes(needed, new HashSet<>()))
                .findFirst();
        Score.Points points = new Score.Points(failedPrerequisite.isPresent() ? 0 : share * worth, worth);
        Verdict verdict = allCases(subtask)
                .map(CaseResult::verdict)
                .filter(got -> got != Verdict.AC)
                .findFirst()
                .orElse(Verdict.AC);
        subtaskScores.add(
                index,
                new Score.SubtaskScore(
                        subtask.name(), depth, subtask.type(), points, verdict, own, failedPrerequisite));
        return new Part(points, passed && failedPrerequisite.isEmpty());
    }

    private Part evaluate(String caseName, double max) {
        Credit credit = results.get(caseName).credit();
        Score.Points points = new Score.Points(credit.share() * max, max);
        cases.putIfAbsent(caseName, points);
        return new Part(points, credit.passed());
    }

    private boolean passes(String name, Set<String> visited) {
        Subtask subtask = byName.get(name);
        return !visited.add(name)
                || (allCases(subtask).allMatch(result -> result.credit().passed())
                        && subtask.needs().stream().allMatch(needed -> passes(needed, visited)));
    }

    private Stream<CaseResult> allCases(Subtask subtask) {
        return subtask.selfAndDescendants()
                .flatMap(part -> part.matchingCases(results.keySet()).stream())
                .map(results::get);
    }

    /** Returns the points that problem.json declares for each of its cases, and then for each of its subtasks. */
    private List<Optional<Double>> declaredPartPoints(Subtask subtask) {
        return Stream.concat(
                        subtask.matchingCases(results.keySet()).stream().map(this::declaredPoints),
                        subtask.subtasks().stream().map(this::declaredPoints))
                .toList();
    }

    private Optional<Double> declaredPoints(String caseName) {
        return rules.caseRules().forCase(caseName).get(Rules.POINTS).map(BigDecimal::doubleValue);
    }

    /** Returns the subtask's own points, or else its parts' points combined if all of them declare some. */
    private Optional<Double> declaredPoints(Subtask subtask) {
        return subtask.points()
                .map(BigDecimal::doubleValue)
                .or(() -> Optional.of(declaredPartPoints(subtask))
                        .filter(parts -> parts.stream().allMatch(Optional::isPresent))
                        .map(parts -> subtask.type().combine(parts.stream().mapToDouble(Optional::orElseThrow))));
    }
}
