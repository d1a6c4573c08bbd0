package primejudge.report;

import static primejudge.support.text.Markup.escape;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import primejudge.problem.Limits;
import primejudge.process.Usage;
import primejudge.support.files.Resources;
import primejudge.support.path.PathNames;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;
import primejudge.verdict.CaseResult;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Score;
import primejudge.verdict.Verdict;

/** Writes the results as one self-contained HTML page without scripts. Failures come first. */
public final class HtmlReport {
    private HtmlReport() {}

    public static void write(List<ProblemResult> results, Writer out) throws IOException {
        List<ProblemResult> problems = results.stream()
                .sorted(Comparator.comparing(result -> result.verdict() == Verdict.AC))
                .toList();
        long accepted = problems.stream()
                .filter(result -> result.verdict() == Verdict.AC)
                .count();
        String headline = accepted + " of " + Quantities.count(problems.size(), "problem") + " accepted";
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """);
        out.write("<title>Primejudge: " + headline + "</title>\n<style>\n" + Resources.text("page/verdicts.css")
                + Resources.text("report.css"));
        out.write("</style>\n<main>\n<h1>" + headline + "</h1>\n<nav>\n");
        for (int i = 0; i < problems.size(); i++) {
            ProblemResult problem = problems.get(i);
            out.write("<a href=\"#p" + i + "\">" + badge(problem.verdict()) + "<b>"
                    + escape(problem.task().problem().id()) + "</b><small>"
                    + problem.score()
                            .map(score -> score.total() + " points")
                            .orElse(problem.accepted() + "/"
                                    + problem.task().cases().size())
                    + "</small></a>\n");
        }
        out.write("</nav>\n");
        for (int i = 0; i < problems.size(); i++) {
            out.write("<section id=\"p" + i + "\">\n");
            writeProblem(problems.get(i), out);
            out.write("</section>\n");
        }
        out.write(
                "<footer>A full bar is the limit. A dash is a figure that was not measured.</footer>\n</main>\n</html>\n");
    }

    private static void writeProblem(ProblemResult result, Writer out) throws IOException {
        var problem = result.task().problem();
        out.write("<h2>" + badge(result.verdict()) + " " + escape(problem.id()) + " <span>"
                + escape(problem.metadata().title()) + "</span></h2>\n<p class=\"note\">"
                + escape(PathNames.display(result.task().source())) + " · " + UsageText.limits(result.task())
                + " · " + UsageText.summary(result) + "</p>\n");
        for (String note : result.notes()) {
            out.write("<p class=\"warning\">Warning: " + escape(note) + "</p>\n");
        }
        if (!result.message().isEmpty()) {
            out.write("<pre>\n" + escape(Printable.clip(result.message(), 60, 4)) + "</pre>\n");
            return;
        }
        if (result.verdict().exitStatus() > 0 && !result.compilerWarnings().isEmpty()) {
            out.write("<h3>The compiler's warnings</h3><pre>\n"
                    + escape(Diagnostics.warnings(result.compilerWarnings())) + "</pre>\n");
        }
        out.write(result.score().map(HtmlReport::subtasks).orElse(""));
        List<CaseResult> cases = result.cases().stream()
                .sorted(Comparator.comparing(testCase -> testCase.verdict() == Verdict.AC))
                .toList();
        for (CaseResult testCase : cases) {
            out.write(row(testCase, testCase.limits().orElse(result.task().limits())));
        }
    }

    private static String subtasks(Score score) {
        StringBuilder rows = new StringBuilder();
        for (Score.SubtaskScore line : score.subtasks()) {
            rows.append("<tr><td style=\"padding-left:" + 1.2 * line.depth() + "em\">" + escape(line.name())
                    + "</td><td class=\"" + (line.isFull() ? "full" : "short") + "\">" + line.points() + "</td><td>"
                    + escape(line.remark()) + "</td></tr>\n");
        }
        return rows.isEmpty()
                ? ""
                : "<table class=\"subtasks\">\n<tr><th>Subtask</th><th>Points</th><th></th></tr>\n" + rows
                        + "</table>\n";
    }

    private static String row(CaseResult result, Limits limits) {
        Optional<Usage> usage = result.usage();
        long peakKb = usage.map(Usage::peakKb).orElse(OptionalLong.empty()).orElse(0);
        boolean evidenceDropped = result.verdict() != Verdict.AC && usage.isPresent();
        return "<div class=\"case\">" + badge(result.verdict()) + "<b>" + escape(result.name()) + "</b>"
                + bar(
                        "time",
                        UsageText.time(result),
                        usage.map(Usage::timeMillis).orElse(0L),
                        limits.timeMillis())
                + bar("memory", UsageText.memory(result), peakKb * 1024, limits.memoryBytes())
                + (result.message().isEmpty() ? "" : "<p>" + escape(result.message()) + "</p>")
                + result.evidence()
                        .map(HtmlEvidence::of)
                        .orElse(
                                evidenceDropped
                                        ? "<p class=\"note\">Details are kept only for the first failures.</p>"
                                        : "")
                + "</div>\n";
    }

    private static String bar(String kind, String label, long used, long limit) {
        long percent = used * 100 / limit;
        return "<span class=\"bar " + kind + (used > limit ? " over" : "") + "\" title=\"" + kind + "\"><span>" + label
                + "</span><span class=\"track\"><i style=\"width:" + Math.min(100, percent) + "%\"></i></span></span>";
    }

    private static String badge(Verdict verdict) {
        return "<abbr class=\"" + (verdict == Verdict.AC ? "pass" : "fail") + "\" title=\"" + verdict.meaning() + "\">"
                + verdict + "</abbr>";
    }
}
