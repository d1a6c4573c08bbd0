package primejudge.ui.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.verdict.CaseResult;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.ProgressListener;

/**
 * The judging state of one problem. It has a verdict only while every case has been judged with the current files, so a
 * change first clears the verdict and only then reads anything. Thread-safe.
 */
public final class ProblemState {
    /** A run of at most this many cases keeps all its evidence, since they were probably requested one by one. */
    private static final int FEW_CASES = 20;

    private static final AtomicLong PRIORITY_COUNTER = new AtomicLong();

    public enum Phase {
        /** Nobody has chosen or saved it yet. */
        UNJUDGED,
        UNTOUCHED,
        NO_CASES,
        JUDGING,
        DONE,
        FAULT
    }

    /**
     * An immutable view of the state, for the page.
     *
     * @param result present only in the phase DONE
     * @param message why it cannot be judged, or the compiler's error
     */
    public record Snapshot(
            Phase phase,
            LoadedProblem loaded,
            boolean debug,
            List<CaseRow> rows,
            Optional<ProblemResult> result,
            String message) {
        public Optional<CaseRow> row(String caseName) {
            return rows.stream()
                    .filter(row -> row.testCase().name().equals(caseName))
                    .findFirst();
        }
    }

    private final String id;
    private final ChangeCounter changes;
    private final CaseRows rows = new CaseRows();
    private LoadedProblem loaded = LoadedProblem.EMPTY;
    private boolean active;
    private boolean forced;
    private boolean debug;
    private int pauses;
    private long priority;

    /** Counts all changes, whereas {@code codeRevision} counts only those that affect every case. */
    private long revision;

    private long codeRevision;

    /** Counts the saves of its files, including those on which no verdict depends. */
    private long fileRevision;

    private Optional<ProblemResult> lastRun = Optional.empty();
    private boolean built;
    private String failure = "";
    private Optional<Snapshot> snapshot = Optional.empty();

    ProblemState(String id, ChangeCounter changes) {
        this.id = id;
        this.changes = changes;
    }

    public String id() {
        return id;
    }

    public synchronized Snapshot snapshot() {
        if (snapshot.isEmpty()) {
            Phase phase = phase();
            Optional<ProblemResult> result = lastRun.filter(run -> phase == Phase.DONE)
                    .map(run -> run.withAllCases(
                            run.task().withCases(loaded.cases()),
                            rows.all().stream()
                                    .map(row -> row.result().orElseThrow())
                                    .toList()));
            String message = loaded.error().isEmpty()
                    ? result.map(ProblemResult::message).orElse(failure)
                    : loaded.error();
            snapshot = Optional.of(new Snapshot(phase, loaded, debug, rows.all(), result, message));
        }
        return snapshot.get();
    }

    public synchronized long fileRevision() {
        return fileRevision;
    }

    /** Tells the page of a save, and keeps every result. */
    synchronized void fileSaved() {
        fileRevision++;
        changes.increment();
    }

    synchronized boolean isActive() {
        return active;
    }

    /** Has the problem judged after every change from now on. */
    synchronized void activate() {
        active = true;
    }

    /** Moves it to the front of the judge queue. */
    synchronized void prioritize() {
        priority = PRIORITY_COUNTER.incrementAndGet();
    }

    synchronized long priority() {
        return priority;
    }

    /** Has it judged even if its solution is still the unedited template. */
    synchronized void force() {
        forced = true;
    }

    synchronized void setDebug(boolean on) {
        debug = on;
        invalidateAll();
    }

    /** Pauses judging and hides the verdict until {@link #resume}. Calls may nest. */
    synchronized void pause() {
        pauses++;
        revision++;
        changed();
    }

    synchronized void resume() {
        pauses--;
        changed();
    }

    synchronized void invalidateAll() {
        rows.invalidateAll();
        codeRevision++;
        lastRun = Optional.empty();
        invalidate(testCase -> false);
    }

    synchronized void invalidate(Predicate<TestCase> chosen) {
        rows.invalidate(chosen);
        revision++;
        built = false;
        failure = "";
        changed();
    }

    synchronized void load(LoadedProblem fresh) {
        loaded = fresh;
        rows.replace(fresh.cases());
        fileRevision++;
        changed();
    }

    synchronized boolean hasWork() {
        Phase phase = phase();
        return active
                && pauses == 0
                && (phase == Phase.JUDGING || (!built && (phase == Phase.UNTOUCHED || phase == Phase.NO_CASES)));
    }

    synchronized Optional<Run> takeWork() {
        return hasWork() ? Optional.of(nextRun()) : Optional.empty();
    }

    /**
     * Returns a run of the pending cases. A run with no cases only builds, which shows compile errors and warms up the
     * compiler for the first save.
     */
    synchronized Run nextRun() {
        List<CaseRow> pending = rows.anyPending()
                ? rows.pending()
                : rows.all().stream().limit(1).toList();
        return new Run(phase() == Phase.JUDGING ? pending : List.of());
    }

    private Phase phase() {
        if (!loaded.error().isEmpty() || (!failure.isEmpty() && !built)) {
            return Phase.FAULT;
        }
        if (loaded.untouched() && !forced) {
            return Phase.UNTOUCHED;
        }
        if (!active) {
            return Phase.UNJUDGED;
        }
        if (loaded.cases().isEmpty()) {
            return Phase.NO_CASES;
        }
        return pauses > 0 || lastRun.isEmpty() || rows.anyPending() ? Phase.JUDGING : Phase.DONE;
    }

    private void changed() {
        snapshot = Optional.empty();
        changes.increment();
    }

    /** One pass over some cases. Its results for files that have changed meanwhile are dropped. */
    final class Run implements ProgressListener {
        final Problem problem;
        final List<TestCase> cases;
        private final Map<String, Long> revisions = new HashMap<>();
        private final long startRevision = revision;
        private final long startCodeRevision = codeRevision;

        private Run(List<CaseRow> rowsToJudge) {
            problem = loaded.requiredProblem()
                    .with(Rules.NONE.with(Rules.FULL_EVIDENCE, true).with(Rules.DEBUG, debug));
            cases = rowsToJudge.stream().map(CaseRow::testCase).toList();
            rowsToJudge.forEach(row -> revisions.put(row.testCase().name(), row.revision()));
        }

        ProblemState state() {
            return ProblemState.this;
        }

        boolean isObsolete() {
            synchronized (ProblemState.this) {
                return startRevision != revision;
            }
        }

        @Override
        public void caseFinished(CaseResult result) {
            synchronized (ProblemState.this) {
                rows.record(result, revisions.getOrDefault(result.name(), -1L), cases.size() <= FEW_CASES);
                changed();
            }
        }

        @Override
        public void problemFinished(ProblemResult result) {
            synchronized (ProblemState.this) {
                if (startCodeRevision == codeRevision) {
                    lastRun = Optional.of(result);
                    changed();
                }
            }
        }

        /** Ends a run that only builds. The text is the compile error, or empty. */
        void built(String compileError) {
            end(true, compileError);
        }

        void failed(String error) {
            end(false, error);
        }

        private void end(boolean hasBuilt, String text) {
            synchronized (ProblemState.this) {
                if (!isObsolete()) {
                    built = hasBuilt;
                    failure = text;
                    changed();
                }
            }
        }
    }
}
