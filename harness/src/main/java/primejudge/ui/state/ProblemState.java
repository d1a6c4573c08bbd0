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
 * Where one problem stands. It has a verdict only while every case has been judged as the files are now, so a change
 * first takes the verdict away and only then reads anything. Thread-safe.
 */
public final class ProblemState {
    /** A run of no more cases than this was asked for case by case, and keeps all its texts. */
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
     * All that the page shows of it, at one moment.
     *
     * @param result only when it is done
     * @param message the fault, or the compiler's error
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

    /** Counts the changes to anything, and to anything but cases. */
    private long revision;

    private long codeRevision;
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

    synchronized boolean isActive() {
        return active;
    }

    /** From now on it is judged after every change. */
    synchronized void activate() {
        active = true;
    }

    /** Puts it before all other problems. */
    synchronized void prioritize() {
        priority = PRIORITY_COUNTER.incrementAndGet();
    }

    synchronized long priority() {
        return priority;
    }

    /** Judges it although its solution is only the starter. */
    synchronized void force() {
        forced = true;
    }

    synchronized void setDebug(boolean on) {
        debug = on;
        invalidateAll();
    }

    /** Keeps the lane away, and the verdict too, until it is released. */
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

    /** What is pending. A run with no rows only builds, which shows compile errors and has the compiler warm for a save. */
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

    /** One pass over some cases. What it reports about files that have changed meanwhile is dropped. */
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

        /** For a run that only builds; the text is empty unless it did not compile. */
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
