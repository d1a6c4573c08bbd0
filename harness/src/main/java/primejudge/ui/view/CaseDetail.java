package primejudge.ui.view;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import primejudge.check.Excerpt;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.report.HtmlDifference;
import primejudge.support.UserError;
import primejudge.support.encoding.Decoder;
import primejudge.support.text.Printable;
import primejudge.ui.edit.CaseTexts;
import primejudge.ui.edit.WorkspaceBoundary;
import primejudge.ui.state.CaseRow;
import primejudge.verdict.CaseResult;
import primejudge.verdict.Evidence;

/**
 * Excerpts of the texts of one case.
 *
 * @param difference HTML, as in the report
 * @param dropped whether it ran but its evidence was not kept, so that it must run again to show it
 * @param version the {@link CaseTexts#version}, to send back with an edit
 */
public record CaseDetail(
        Kind kind,
        Optional<Text> input,
        Optional<Text> answer,
        Optional<Text> output,
        String difference,
        String dialogue,
        String standardError,
        boolean dropped,
        String version) {

    public static final CaseDetail GONE = blank(Kind.GONE);

    enum Kind {
        EDITABLE,
        TOO_LARGE_TO_EDIT,
        GENERATED,
        OUTSIDE,
        GONE
    }

    /** An excerpt, with the size of its file. An output has no size. */
    record Text(String text, boolean cut, Optional<Long> bytes) {
        static Text of(Excerpt excerpt, Optional<Long> bytes) {
            boolean cut = excerpt.hasMore() || excerpt.keptLines().stream().anyMatch(Excerpt.Line::cutAfter);
            return new Text(
                    Printable.text(String.join("\n", excerpt.lines()).replaceAll("\r(?=\n|\\z)", "")), cut, bytes);
        }
    }

    public static CaseDetail of(Problem problem, CaseRow row, WorkspaceBoundary boundary) {
        Optional<Evidence> evidence = row.result().flatMap(CaseResult::evidence);
        Kind kind = Kind.GENERATED;
        Optional<Text> input = evidence.map(seen -> Text.of(seen.input(), Optional.empty()));
        Optional<Text> answer = Optional.empty();
        String version = "";
        if (row.testCase() instanceof TestCase.Stored stored) {
            if (!boundary.contains(stored)) {
                return blank(Kind.OUTSIDE);
            }
            kind = CaseTexts.isSmallEnough(stored) ? Kind.EDITABLE : Kind.TOO_LARGE_TO_EDIT;
            version = CaseTexts.versionOf(stored);
            input = Optional.of(excerptOf(stored.input(), problem));
            answer = stored.answer().map(file -> excerptOf(file, problem));
        }
        return new CaseDetail(
                kind,
                input,
                answer,
                evidence.flatMap(Evidence::output).map(excerpt -> Text.of(excerpt, Optional.empty())),
                evidence.flatMap(Evidence::difference).map(HtmlDifference::of).orElse(""),
                Printable.text(evidence.map(Evidence::transcript).orElse("")),
                Printable.text(evidence.map(Evidence::standardError).orElse("")),
                !row.pending()
                        && evidence.isEmpty()
                        && row.result().flatMap(CaseResult::usage).isPresent(),
                version);
    }

    private static CaseDetail blank(Kind kind) {
        return new CaseDetail(kind, Optional.empty(), Optional.empty(), Optional.empty(), "", "", "", false, "");
    }

    /** Returns the start of a file. One that fits whole is decoded in its own encoding. */
    private static Text excerptOf(Path file, Problem problem) {
        if (!Files.isRegularFile(file)) {
            throw new UserError(file, Files.exists(file) ? "not a regular file" : "no such file");
        }
        Text text = Text.of(Excerpt.page(file), Optional.of(file.toFile().length()));
        if (text.cut()) {
            return text;
        }
        String decoded =
                Decoder.of(problem.rules().get(Rules.ENCODING)).read(file).text();
        return new Text(Printable.text(decoded.replaceFirst("\n\\z", "")), false, text.bytes());
    }
}
