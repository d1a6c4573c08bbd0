package primejudge.report;

import static primejudge.support.text.Markup.escape;

import primejudge.support.path.PathNames;
import primejudge.verdict.Evidence;

/** Renders a failure's input and side-by-side difference for the HTML report. */
final class HtmlEvidence {

    private HtmlEvidence() {}

    static String of(Evidence evidence) {
        return "<details open><summary>Details</summary>"
                + block(
                        "Input: " + PathNames.display(evidence.inputFile()),
                        String.join("\n", evidence.input().lines()))
                + (evidence.input().hasMore() ? HtmlDifference.TRUNCATION_NOTE : "")
                + evidence.difference().map(HtmlDifference::of).orElse("")
                + evidence.output()
                        .map(output -> block("Output", String.join("\n", output.lines()))
                                + (output.hasMore() ? HtmlDifference.TRUNCATION_NOTE : ""))
                        .orElse("")
                + block("Dialogue", evidence.transcript())
                + block("Standard error", evidence.standardError())
                + "</details>";
    }

    private static String block(String title, String text) {
        return text.isEmpty() ? "" : "<h3>" + escape(title) + "</h3><pre>\n" + escape(text) + "</pre>";
    }
}
