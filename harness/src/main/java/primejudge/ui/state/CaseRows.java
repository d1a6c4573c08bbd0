package primejudge.ui.state;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import primejudge.problem.TestCase;
import primejudge.verdict.CaseResult;
import primejudge.verdict.FailedCases;

/** A problem's cases, in order. Guarded by the lock of its {@link ProblemState}. */
final class CaseRows {
    /**
     * This many passes, and as many failures, keep their evidence, so that memory stays bounded. Others are rerun when
     * opened.
     */
    private static final int MAX_WITH_EVIDENCE = 300;

    private static final AtomicLong REVISIONS = new AtomicLong(System.currentTimeMillis());

    private Map<String, CaseRow> rows = new LinkedHashMap<>();
    private final FailedCases failed = new FailedCases();
    private int recordedPasses;
    private int recordedFailures;

    List<CaseRow> all() {
        return List.copyOf(rows.values());
    }

    /** Returns the pending cases, those that failed before first. */
    List<CaseRow> pending() {
        return rows.values().stream()
                .filter(CaseRow::pending)
                .sorted(Comparator.comparing(CaseRow::testCase, failed.first()))
                .toList();
    }

    boolean anyPending() {
        return rows.values().stream().anyMatch(CaseRow::pending);
    }

    /** Replaces the list of cases. A case that is new, or now has other files, becomes pending. */
    void replace(List<TestCase> cases) {
        Map<String, CaseRow> next = new LinkedHashMap<>();
        for (TestCase testCase : cases) {
            CaseRow old = rows.get(testCase.name());
            next.put(
                    testCase.name(),
                    old != null && old.testCase().equals(testCase)
                            ? old
                            : new CaseRow(testCase, Optional.empty(), true, REVISIONS.incrementAndGet()));
        }
        rows = next;
    }

    void invalidate(Predicate<TestCase> chosen) {
        rows.replaceAll((name, row) -> chosen.test(row.testCase())
                ? new CaseRow(row.testCase(), row.result(), true, REVISIONS.incrementAndGet())
                : row);
    }

    void invalidateAll() {
        invalidate(testCase -> true);
        recordedPasses = 0;
        recordedFailures = 0;
    }

    /** Stores a result, unless the case has changed since it had that revision. */
    void record(CaseResult result, long revision, boolean keepsEvidence) {
        CaseRow row = rows.get(result.name());
        if (row != null && row.revision() == revision) {
            failed.record(result);
            int recorded = result.failed() ? recordedFailures++ : recordedPasses++;
            CaseResult kept = keepsEvidence || recorded < MAX_WITH_EVIDENCE ? result : result.withoutEvidence();
            rows.put(result.name(), new CaseRow(row.testCase(), Optional.of(kept), false, REVISIONS.incrementAndGet()));
        }
    }
}
