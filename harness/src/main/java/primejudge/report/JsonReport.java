package primejudge.report;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import primejudge.process.Usage;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.support.text.PathNames;
import primejudge.support.text.Printable;
import primejudge.verdict.CaseResult;
import primejudge.verdict.ProblemResult;

/** The results for other programs. A figure that was not measured is null. */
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
        problem.put("id", result.assignment().problem().id());
        problem.put("verdict", result.verdict().name());
        problem.put("source", PathNames.display(result.assignment().source()));
        problem.put("timeLimitMs", result.assignment().limits().timeMillis());
        problem.put("memoryLimitKb", result.assignment().limits().memoryBytes() / 1024);
        problem.put("message", Printable.text(result.message()));
        problem.put("compilerWarnings", Printable.text(result.compilerWarnings()));
        problem.put("skipped", result.skipped());
        problem.put("warnings", result.notes().stream().map(Printable::text).toList());
        Iterable<Map<String, Object>> cases =
                () -> result.cases().stream().map(JsonReport::testCase).iterator();
        problem.put("cases", cases);
        return problem;
    }

    private static Map<String, Object> testCase(CaseResult result) {
        Optional<Usage> usage = result.usage();
        Map<String, Object> testCase = new LinkedHashMap<>();
        testCase.put("name", result.name());
        testCase.put("verdict", result.verdict().name());
        testCase.put("timeMs", usage.map(Usage::timeMillis).orElse(null));
        testCase.put("cpuMs", orNull(usage.map(Usage::cpuMillis)));
        testCase.put("wallMs", usage.map(Usage::wallMillis).orElse(null));
        testCase.put("peakKb", orNull(usage.map(Usage::peakKb)));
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

    private static Long orNull(Optional<OptionalLong> figure) {
        return figure.isPresent() && figure.get().isPresent()
                ? Long.valueOf(figure.get().getAsLong())
                : null;
    }
}
