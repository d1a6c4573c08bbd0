package primejudge.report;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import primejudge.process.Spawner;
import primejudge.process.Usage;
import primejudge.process.supervision.Spawners;
import primejudge.support.path.PathNames;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;
import primejudge.verdict.CaseResult;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Score;

/** Writes the results as JSON. A value that was not measured is null. */
public final class JsonReport {
    private JsonReport() {}

    public static void write(List<ProblemResult> results, Writer out) throws IOException {
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("format", Fields.FORMAT);
        report.put("problems", results.stream().map(JsonReport::problem).toList());
        Json.write(report, out);
    }

    private static Map<String, Object> problem(ProblemResult result) {
        Map<String, Object> problem = new LinkedHashMap<>();
        problem.put("id", result.task().problem().id());
        problem.put("verdict", result.verdict().name());
        putPoints(problem, result.score().map(Score::total));
        problem.put("source", PathNames.display(result.task().source()));
        problem.put("timeLimitMs", result.task().limits().timeMillis());
        problem.put("memoryLimitKb", result.task().limits().memoryBytes() / 1024);
        problem.put("message", Printable.text(result.message()));
        problem.put("compilerWarnings", Printable.text(result.compilerWarnings()));
        problem.put("skipped", result.skipped());
        problem.put("warnings", result.notes().stream().map(Printable::text).toList());
        problem.put(
                "limitsNotEnforced",
                result.cases().stream().anyMatch(judged -> judged.usage().isPresent())
                        ? Spawners.get().limitations().stream()
                                .map(Spawner.Limitation::limit)
                                .toList()
                        : List.of());
        result.score()
                .ifPresent(score -> problem.put(
                        "subtasks",
                        score.subtasks().stream().map(JsonReport::subtask).toList()));
        Iterable<Map<String, Object>> cases = () -> result.cases().stream()
                .map(judged -> testCase(judged, result.score()))
                .iterator();
        problem.put("cases", cases);
        return problem;
    }

    private static Map<String, Object> subtask(Score.SubtaskScore line) {
        Map<String, Object> subtask = new LinkedHashMap<>();
        subtask.put("name", line.name());
        subtask.put("depth", line.depth());
        subtask.put("type", line.type().name().toLowerCase(Locale.ROOT));
        subtask.put("verdict", line.verdict().name());
        putPoints(subtask, Optional.of(line.points()));
        line.failedPrerequisite().ifPresent(needed -> subtask.put("lacks", needed));
        subtask.put("cases", line.cases());
        return subtask;
    }

    private static void putPoints(Map<String, Object> owner, Optional<Score.Points> points) {
        if (points.isPresent()) {
            owner.put("score", Quantities.points(points.get().earned(), 6));
            owner.put("maxScore", Quantities.points(points.get().max(), 6));
        }
    }

    private static Map<String, Object> testCase(CaseResult result, Optional<Score> score) {
        Optional<Usage> usage = result.usage();
        Map<String, Object> testCase = new LinkedHashMap<>();
        testCase.put("name", result.name());
        testCase.put("verdict", result.verdict().name());
        putPoints(testCase, score.map(whole -> whole.cases().get(result.name())));
        testCase.put("timeMs", usage.map(Usage::timeMillis).orElse(null));
        testCase.put("cpuMs", orNull(usage.map(Usage::cpuMillis)));
        testCase.put("wallMs", usage.map(Usage::wallMillis).orElse(null));
        testCase.put("peakKb", orNull(usage.map(Usage::peakKb)));
        result.limits().ifPresent(limits -> {
            testCase.put("timeLimitMs", limits.timeMillis());
            testCase.put("memoryLimitKb", limits.memoryBytes() / 1024);
        });
        testCase.put("nearLimit", result.nearLimit());
        testCase.put("message", Printable.text(result.message()));
        result.evidence().ifPresent(evidence -> {
            testCase.put("stderr", Printable.text(evidence.standardError()));
            evidence.output()
                    .ifPresent(output -> testCase.put("output", Printable.text(String.join("\n", output.lines()))));
            if (!evidence.transcript().isEmpty()) {
                testCase.put("transcript", Printable.text(evidence.transcript()));
            }
        });
        return testCase;
    }

    private static Long orNull(Optional<OptionalLong> value) {
        return value.isPresent() && value.get().isPresent()
                ? Long.valueOf(value.get().getAsLong())
                : null;
    }
}
