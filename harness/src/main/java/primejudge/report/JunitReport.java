package primejudge.report;

import static primejudge.support.text.Markup.escape;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import primejudge.check.Excerpt;
import primejudge.problem.TestCase;
import primejudge.process.Usage;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;
import primejudge.verdict.CaseResult;
import primejudge.verdict.Evidence;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Score;
import primejudge.verdict.Verdict;

/**
 * Writes the results as JUnit XML, one suite per problem. JE and a missing answer are errors; other rejections are
 * failures.
 */
public final class JunitReport {
    private JunitReport() {}

    public static void write(List<ProblemResult> results, Writer out) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.write("<testsuites name=\"primejudge\"" + counts(results) + ">\n");
        for (ProblemResult result : results) {
            String id = attribute(result.task().problem().id());
            out.write("  <testsuite name=\"" + id + "\"" + counts(List.of(result)) + ">\n");
            out.write(result.score().map(JunitReport::properties).orElse(""));
            for (int i = 0; i < result.cases().size(); i++) {
                CaseResult testCase = result.cases().get(i);
                out.write(testCaseStartTag(id, testCase.name(), wallMillis(testCase))
                        + failure(result, testCase, result.lacksAnswer(i)) + "</testcase>\n");
            }
            List<TestCase> all = result.task().cases();
            for (TestCase skipped : all.subList(result.cases().size(), all.size())) {
                out.write(testCaseStartTag(id, skipped.name(), 0) + "<skipped/></testcase>\n");
            }
            if (!result.notes().isEmpty()) {
                out.write("    <system-err>" + escape(String.join("\n", result.notes())) + "</system-err>\n");
            }
            out.write("  </testsuite>\n");
        }
        out.write("</testsuites>\n");
    }

    private static String properties(Score score) {
        return "    <properties>\n" + points("", score.total())
                + score.subtasks().stream()
                        .map(line -> points("subtask." + line.name() + ".", line.points()))
                        .collect(Collectors.joining())
                + "    </properties>\n";
    }

    private static String points(String prefix, Score.Points points) {
        return property(prefix + "score", points.earned()) + property(prefix + "maxScore", points.max());
    }

    private static String property(String name, double points) {
        return "      <property name=\"" + attribute(name) + "\" value=\""
                + Quantities.points(points, 6).toPlainString() + "\"/>\n";
    }

    private static String testCaseStartTag(String escapedId, String name, long millis) {
        return "    <testcase classname=\"" + escapedId + "\" name=\"" + attribute(name) + "\" time=\""
                + seconds(millis) + "\">";
    }

    private static String counts(List<ProblemResult> results) {
        long tests = 0;
        long skipped = 0;
        long millis = 0;
        long[] byExitStatus = new long[3];
        for (ProblemResult result : results) {
            tests += result.task().cases().size();
            skipped += result.skipped();
            for (int i = 0; i < result.cases().size(); i++) {
                CaseResult testCase = result.cases().get(i);
                byExitStatus[(result.lacksAnswer(i) ? Verdict.JE : testCase.verdict()).exitStatus()]++;
                skipped += testCase.verdict() == Verdict.NA && !result.lacksAnswer(i) ? 1 : 0;
                millis += wallMillis(testCase);
            }
        }
        return " tests=\"" + tests + "\" failures=\"" + byExitStatus[1] + "\" errors=\"" + byExitStatus[2]
                + "\" skipped=\"" + skipped + "\" time=\"" + seconds(millis) + "\"";
    }

    private static String failure(ProblemResult problem, CaseResult result, boolean lacksAnswer) {
        if (!result.failed() && !lacksAnswer) {
            return result.verdict() == Verdict.NA ? "<skipped/>" : "";
        }
        String element = result.verdict() == Verdict.JE || lacksAnswer ? "error" : "failure";
        String details = result.evidence().map(JunitReport::details).orElse(Printable.clip(problem.message(), 20, 2));
        return "<" + element + " type=\"" + result.verdict() + "\" message=\""
                + attribute(result.verdict() + ": " + result.message()) + "\">" + escape(details) + "</" + element
                + ">";
    }

    private static String details(Evidence evidence) {
        return part("input", evidence.input())
                + evidence.difference()
                        .map(difference ->
                                part("expected", difference.expected()) + part("actual", difference.actual()))
                        .orElse("")
                + part("dialogue", evidence.transcript())
                + part("standard error", evidence.standardError());
    }

    private static String part(String title, Excerpt excerpt) {
        return part(
                title + ", from line " + excerpt.firstLine(),
                String.join("\n", excerpt.lines()) + (excerpt.hasMore() ? "\n…" : ""));
    }

    private static String part(String title, String text) {
        return text.isEmpty() ? "" : title + ":\n" + text + "\n";
    }

    private static String attribute(String text) {
        return escape(text).replace("\n", "&#10;");
    }

    private static long wallMillis(CaseResult result) {
        return result.usage().map(Usage::wallMillis).orElse(0L);
    }

    private static String seconds(long millis) {
        return BigDecimal.valueOf(millis, 3).toPlainString();
    }
}
