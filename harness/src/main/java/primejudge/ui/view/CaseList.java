package primejudge.ui.view;

import java.util.List;
import java.util.Optional;
import primejudge.problem.TestCase;
import primejudge.support.text.Printable;
import primejudge.ui.edit.WorkspaceBoundary;
import primejudge.ui.state.CaseRow;
import primejudge.verdict.CaseResult;
import primejudge.verdict.Score;
import primejudge.verdict.Verdict;

/**
 * The counts over all cases, and one page of them.
 *
 * @param firstFailure the name of the first failed case; empty if there is none
 */
record CaseList(
        int total,
        long judged,
        long accepted,
        long failed,
        long unanswered,
        String firstFailure,
        int page,
        int pages,
        List<Line> lines) {
    private static final int PAGE_SIZE = 50;

    record Line(
            String name,
            boolean pending,
            long revision,
            Optional<Verdict> verdict,
            boolean failed,
            String message,
            Optional<Measurements> figures,
            String points) {}

    /** A run's time and memory, with their limits. The peak is absent if it was not measured. */
    record Measurements(long timeMs, long timeLimitMs, Optional<Long> peakKb, long memoryLimitKb, boolean nearLimit) {}

    static CaseList of(
            List<CaseRow> all, Optional<Score> score, ProblemView.Window window, WorkspaceBoundary boundary) {
        List<CaseRow> failed = all.stream().filter(CaseRow::failed).toList();
        List<CaseRow> listed = window.failedOnly() ? failed : all;
        int pages = Math.max(1, (listed.size() + PAGE_SIZE - 1) / PAGE_SIZE);
        int revealed = window.reveal()
                .map(name -> listed.stream()
                        .map(row -> row.testCase().name())
                        .toList()
                        .indexOf(name))
                .orElse(-1);
        int page = revealed >= 0 ? revealed / PAGE_SIZE : Math.max(0, Math.min(window.page(), pages - 1));
        List<CaseRow> judged = all.stream().filter(row -> !row.pending()).toList();
        return new CaseList(
                all.size(),
                judged.size(),
                count(judged, Verdict.AC),
                failed.size(),
                count(judged, Verdict.NA),
                failed.stream()
                        .filter(row -> !row.pending())
                        .findFirst()
                        .map(row -> row.testCase().name())
                        .orElse(""),
                page,
                pages,
                listed.stream()
                        .skip((long) page * PAGE_SIZE)
                        .limit(PAGE_SIZE)
                        .map(row -> lineOf(row, score, boundary))
                        .toList());
    }

    private static long count(List<CaseRow> judged, Verdict verdict) {
        return judged.stream()
                .filter(row -> row.result().orElseThrow().verdict() == verdict)
                .count();
    }

    private static Line lineOf(CaseRow row, Optional<Score> score, WorkspaceBoundary boundary) {
        String name = row.testCase().name();
        Optional<CaseResult> result = row.result().filter(judged -> judged.verdict() != Verdict.CE);
        // Hide the message for a case outside the workspace, since it quotes the answer.
        boolean isOutside =
                row.failed() && row.testCase() instanceof TestCase.Stored stored && !boundary.contains(stored);
        return new Line(
                name,
                row.pending(),
                row.revision(),
                result.map(CaseResult::verdict),
                row.failed(),
                isOutside ? "" : Printable.text(result.map(CaseResult::message).orElse("")),
                result.flatMap(CaseList::measurementsOf),
                score.map(whole -> whole.cases().get(name))
                        .map(ProblemView::points)
                        .orElse(""));
    }

    private static Optional<Measurements> measurementsOf(CaseResult result) {
        return result.usage()
                .flatMap(usage -> result.limits()
                        .map(limits -> new Measurements(
                                usage.timeMillis(),
                                limits.timeMillis(),
                                usage.peakKb().stream().boxed().findFirst(),
                                limits.memoryBytes() / 1024,
                                result.nearLimit())));
    }
}
