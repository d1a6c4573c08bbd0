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
import primejudge.verdict.Progress;

/**
 * Where one problem stands. It has a verdict only while every case has been judged as the files are now, so a change
 * first takes the verdict away and only then reads anything. Thread-safe.
 */
public final class Standing {
    /** A run of no more cases than this was asked for case by case, and keeps all its texts. */
    private static final int FEW_CASES = 20;

    private static final AtomicLong CLOCK = new AtomicLong();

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
    public record State(
            Phase phase, Loaded loaded, boolean debug, List<Row> rows, Optional<ProblemResult> result, String message) {
        public Optional<Row> row(String caseName) {
            return rows.stream()
                    .filter(row -> row.testCase().name().equals(caseName))
                    .findFirst();
        }
    }

    private final String id;
    private final Changes changes;
    private final Rows rows = new Rows();
    private Loaded loaded = Loaded.NOTHING;
    private boolean wanted;
    private boolean forced;
    private boolean debug;
    private int holds;
    private long urgency;

    /** Counts the changes to anything, and to anything but cases. */
    private long edition;

    private long codeEdition;
    private Optional<ProblemResult> lastRun = Optional.empty();
    private boolean built;
    private String failure = "";
    private Optional<State> state = Optional.empty();

    Standing(String id, Changes changes) {
        this.id = id;
        this.changes = changes;
    }

    public String id() {
        return id;
    }

    public synchronized State state() {
        if (state.isEmpty()) {
            Phase phase = phase();
            Optional<ProblemResult> result = lastRun.filter(run -> phase == Phase.DONE)
                    .map(run -> run.covering(
                            run.assignment().withCases(loaded.cases()),
                            rows.all().stream()
                                    .map(row -> row.result().orElseThrow())
                                    .toList()));
            String message = loaded.fault().isEmpty()
                    ? result.map(ProblemResult::message).orElse(failure)
                    : loaded.fault();
            state = Optional.of(new State(phase, loaded, debug, rows.all(), result, message));
        }
        return state.get();
    }

    synchronized boolean isWanted() {
        return wanted;
    }

    /** From now on it is judged after every change. */
    synchronized void want() {
        wanted = true;
    }

    /** Puts it before all other problems. */
    synchronized void urge() {
        urgency = CLOCK.incrementAndGet();
    }

    synchronized long urgency() {
        return urgency;
    }

    /** Judges it although its solution is only the starter. */
    synchronized void force() {
        forced = true;
    }

    synchronized void setDebug(boolean on) {
        debug = on;
        expireAll();
    }

    /** Keeps the lane away, and the verdict too, until it is released. */
    synchronized void hold() {
        holds++;
        edition++;
        changed();
    }

    synchronized void release() {
        holds--;
        changed();
    }

    synchronized void expireAll() {
        rows.expireAll();
        codeEdition++;
        lastRun = Optional.empty();
        expire(testCase -> false);
    }

    synchronized void expire(Predicate<TestCase> chosen) {
        rows.expire(chosen);
        edition++;
        built = false;
        failure = "";
        changed();
    }

    synchronized void load(Loaded fresh) {
        loaded = fresh;
        rows.replace(fresh.cases());
        changed();
    }

    synchronized boolean hasWork() {
        Phase phase = phase();
        return wanted
                && holds == 0
                && (phase == Phase.JUDGING || (!built && (phase == Phase.UNTOUCHED || phase == Phase.NO_CASES)));
    }

    synchronized Optional<Run> takeWork() {
        return hasWork() ? Optional.of(nextRun()) : Optional.empty();
    }

    /** What is pending. A run with no rows only builds, which shows compile errors and has the compiler warm for a save. */
    synchronized Run nextRun() {
        List<Row> pending = rows.anyPending()
                ? rows.pending()
                : rows.all().stream().limit(1).toList();
        return new Run(phase() == Phase.JUDGING ? pending : List.of());
    }

    private Phase phase() {
        if (!loaded.fault().isEmpty() || (!failure.isEmpty() && !built)) {
            return Phase.FAULT;
        }
        if (loaded.untouched() && !forced) {
            return Phase.UNTOUCHED;
        }
        if (!wanted) {
            return Phase.UNJUDGED;
        }
        if (loaded.cases().isEmpty()) {
            return Phase.NO_CASES;
        }
        return holds > 0 || lastRun.isEmpty() || rows.anyPending() ? Phase.JUDGING : Phase.DONE;
    }

    private void changed() {
        state = Optional.empty();
        changes.announce();
    }

    /** One pass over some cases. What it reports about files that have changed meanwhile is dropped. */
    final class Run implements Progress {
        final Problem problem;
        final List<TestCase> cases;
        private final Map<String, Long> revisions = new HashMap<>();
        private final long ownEdition = edition;
        private final long ownCodeEdition = codeEdition;

        private Run(List<Row> taken) {
            problem = loaded.requiredProblem()
                    .with(Rules.NONE.with(Rules.FULL_EVIDENCE, true).with(Rules.DEBUG, debug));
            cases = taken.stream().map(Row::testCase).toList();
            taken.forEach(row -> revisions.put(row.testCase().name(), row.revision()));
        }

        Standing standing() {
            return Standing.this;
        }

        boolean isObsolete() {
            synchronized (Standing.this) {
                return ownEdition != edition;
            }
        }

        @Override
        public void caseFinished(CaseResult result) {
            synchronized (Standing.this) {
                rows.record(result, revisions.getOrDefault(result.name(), -1L), cases.size() <= FEW_CASES);
                changed();
            }
        }

        @Override
        public void problemFinished(ProblemResult result) {
            synchronized (Standing.this) {
                if (ownCodeEdition == codeEdition) {
                    lastRun = Optional.of(result);
                    changed();
                }
            }
        }

        /** For a run that only builds; the text is empty unless it did not compile. */
        void built(String compileError) {
            end(true, compileError);
        }

        void failed(String fault) {
            end(false, fault);
        }

        private void end(boolean hasBuilt, String text) {
            synchronized (Standing.this) {
                if (!isObsolete()) {
                    built = hasBuilt;
                    failure = text;
                    changed();
                }
            }
        }
    }
}
