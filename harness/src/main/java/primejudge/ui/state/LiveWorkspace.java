package primejudge.ui.state;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import primejudge.cache.Cache;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.files.FileDependencies;
import primejudge.support.text.NaturalOrder;
import primejudge.watch.FilePoller;

/** A workspace while the page is open. It watches the files, and keeps each {@link ProblemState} up to date. */
public final class LiveWorkspace {
    /** At start-up, a problem that was saved longer ago than this is not judged until it is chosen. */
    private static final long RECENT_MILLIS = 24 * 3_600_000L;

    /** The problems of one contest arrive within this time of each other, and only the first is shown. */
    private static final long SAME_BATCH_MILLIS = 5000;

    private static final long RESCAN_INTERVAL_MILLIS = 200;

    /** The problem that the page should switch to. The page does so once for each new serial. */
    public record Focus(String problem, long serial) {}

    public final ChangeCounter changes = new ChangeCounter();
    public final BackgroundTasks tasks;

    /** The workspace as it was at start-up, used only for its paths. */
    private final Workspace initialWorkspace;

    private final FilePoller poller = new FilePoller(this::onFilesChanged);
    private final JudgeQueue queue;
    private final Map<String, WatchedProblem> problems = new ConcurrentHashMap<>();
    private final Map<String, List<String>> arrivalNotes = new ConcurrentHashMap<>();
    private volatile Supplier<Workspace> currentWorkspace;
    private volatile Focus focus = new Focus("", 0);
    private volatile String error = "";
    private long lastArrivalMillis;

    public LiveWorkspace(Workspace workspace) {
        initialWorkspace = workspace;
        currentWorkspace = () -> workspace;
        queue = new JudgeQueue(this, Cache.of(workspace));
        tasks = new BackgroundTasks(this, Cache.of(workspace), Cache.of(workspace));
    }

    public void start() {
        poller.watch(settingsFile(), Long.MAX_VALUE);
        rescanProblems();
        List<WatchedProblem> byAge = problems.values().stream()
                .sorted(Comparator.comparing(WatchedProblem::savedMillis))
                .toList();
        for (WatchedProblem problem : byAge) {
            if (problem.savedMillis() > System.currentTimeMillis() - RECENT_MILLIS) {
                problem.open();
            }
            focus = new Focus(problem.state.id(), 0);
        }
        poller.start();
        queue.start();
        new Thread(
                        () -> {
                            while (true) {
                                LockSupport.parkNanos(RESCAN_INTERVAL_MILLIS * 1_000_000);
                                rescanProblems();
                            }
                        },
                        "problem scanner")
                .start();
    }

    public Path root() {
        return initialWorkspace.root();
    }

    /** Returns the workspace as last read. Throws a UserError while its settings file is broken. */
    public Workspace workspace() {
        return currentWorkspace.get();
    }

    public List<ProblemState> states() {
        return problems.values().stream()
                .map(problem -> problem.state)
                .sorted(Comparator.comparing(ProblemState::id, NaturalOrder::compare))
                .toList();
    }

    public Optional<ProblemState> find(String id) {
        return Optional.ofNullable(problems.get(id)).map(problem -> problem.state);
    }

    public ProblemState state(String id) {
        return watched(id).state;
    }

    public Focus focus() {
        return focus;
    }

    /** Returns an error that concerns the whole page; empty if there is none. */
    public String error() {
        return error;
    }

    public void setError(String text) {
        error = text;
        changes.increment();
    }

    public List<String> arrivalNotes(String id) {
        return arrivalNotes.getOrDefault(id, List.of());
    }

    /** Registers a problem that has just been stored, and focuses it unless it follows another of the same batch. */
    public synchronized void problemAdded(String id, List<String> notes, boolean mayBeOneOfMany) {
        rescanProblems();
        arrivalNotes.put(id, notes);
        if (!mayBeOneOfMany || System.currentTimeMillis() - lastArrivalMillis > SAME_BATCH_MILLIS) {
            focusOn(id);
        }
        lastArrivalMillis = mayBeOneOfMany ? System.currentTimeMillis() : 0;
        changes.increment();
    }

    /** Gives priority to the problem that the user is viewing, in judging and in polling. */
    public void choose(String id) {
        WatchedProblem problem = watched(id);
        problem.open();
        poller.prioritize(problem.solutionRoots());
        queue.reschedule();
    }

    /** Polls the problem's files at once, and returns its up-to-date state. */
    public ProblemState refresh(String id) {
        choose(id);
        poller.pollNow(List.of(settingsFile()));
        poller.pollNow(watched(id).roots());
        return watched(id).state;
    }

    /** Judges the named case again, or all cases if none is named. */
    public void judgeAgain(String id, Optional<String> caseName) {
        ProblemState problemState = watched(id).state;
        problemState.force();
        if (caseName.isPresent()) {
            problemState.invalidate(testCase -> testCase.name().equals(caseName.get()));
        } else {
            watched(id).reload();
        }
        choose(id);
    }

    public void setDebug(String id, boolean on) {
        watched(id).state.setDebug(on);
        choose(id);
    }

    void watchDependencies(ProblemState problemState, FileDependencies read, long sinceMillis) {
        Optional.ofNullable(problems.get(problemState.id())).ifPresent(problem -> problem.watch(read, sinceMillis));
    }

    void reschedule() {
        queue.reschedule();
    }

    private WatchedProblem watched(String id) {
        return Optional.ofNullable(problems.get(id))
                .orElseThrow(() -> new UserError("there is no problem '" + id + "'"));
    }

    private Path settingsFile() {
        return root().resolve(Workspace.SETTINGS_FILE);
    }

    private synchronized void focusOn(String id) {
        focus = new Focus(id, focus.serial() + 1);
    }

    private synchronized void rescanProblems() {
        Set<String> ids;
        try {
            ids = Set.copyOf(initialWorkspace.problemIds());
        } catch (UserError unreadable) {
            ids = Set.of();
        }
        boolean changed = problems.keySet().retainAll(ids);
        for (String id : ids) {
            if (!problems.containsKey(id)) {
                WatchedProblem problem =
                        new WatchedProblem(new ProblemState(id, changes), initialWorkspace, this::workspace, poller);
                problems.put(id, problem);
                problem.reload();
                changed = true;
            }
        }
        if (changed) {
            changes.increment();
        }
    }

    private void onFilesChanged(Set<Path> files) {
        boolean settingsChanged = files.contains(settingsFile());
        if (settingsChanged) {
            readSettings();
        }
        for (WatchedProblem problem : problems.values()) {
            String id = problem.state.id();
            if (problem.isDescriptionAmong(files)) {
                tasks.cancelOutdatedStress(id);
                problem.state.fileSaved();
            }
            if (settingsChanged || problem.isCodeAmong(files)) {
                tasks.cancelOutdated(id, true);
                if (problem.isSolutionAmong(files)) {
                    focusOn(id);
                    problem.state.activate();
                    problem.state.prioritize();
                }
                problem.reload();
            } else if (problem.reloadCases(files)) {
                tasks.cancelOutdated(id, false);
            }
        }
        queue.reschedule();
    }

    private void readSettings() {
        try {
            if (!Files.exists(settingsFile())) {
                throw new UserError(settingsFile(), "no such file");
            }
            Workspace workspace = Workspace.enclosing(root());
            currentWorkspace = () -> workspace;
        } catch (RuntimeException e) {
            currentWorkspace = () -> {
                throw new UserError(UserError.explain(e));
            };
        }
    }
}
