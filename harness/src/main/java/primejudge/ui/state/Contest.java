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
import primejudge.support.text.NaturalOrder;
import primejudge.watch.Lookout;

/** A workspace while the page is open: it follows the files, and keeps each problem's standing true to them. */
public final class Contest {
    /** At the start, a problem that was saved longer ago than this is judged only when it is chosen. */
    private static final long RECENT_MILLIS = 24 * 3_600_000L;

    /** The problems of one contest arrive within this time of each other, and only the first is shown. */
    private static final long SAME_BATCH_MILLIS = 5000;

    private static final long LISTING_MILLIS = 200;

    /** The problem that the page should turn to, once for each serial. */
    public record Focus(String problem, long serial) {}

    public final Changes changes = new Changes();
    public final Errands errands;

    /** As it was at the start, for where things lie. */
    private final Workspace layout;

    private final Lookout lookout = new Lookout(this::notice);
    private final Lane lane;
    private final Map<String, Followed> problems = new ConcurrentHashMap<>();
    private final Map<String, List<String>> arrivalNotes = new ConcurrentHashMap<>();
    private volatile Supplier<Workspace> current;
    private volatile Focus focus = new Focus("", 0);
    private volatile String complaint = "";
    private long lastArrivalMillis;

    public Contest(Workspace workspace) {
        layout = workspace;
        current = () -> workspace;
        lane = new Lane(this, Cache.of(workspace));
        errands = new Errands(this, Cache.of(workspace), Cache.of(workspace));
    }

    public void start() {
        lookout.watch(settingsFile(), Long.MAX_VALUE);
        listProblems();
        List<Followed> byAge = problems.values().stream()
                .sorted(Comparator.comparing(Followed::savedMillis))
                .toList();
        for (Followed problem : byAge) {
            if (problem.savedMillis() > System.currentTimeMillis() - RECENT_MILLIS) {
                problem.open();
            }
            focus = new Focus(problem.standing.id(), 0);
        }
        lookout.start();
        lane.start();
        new Thread(
                        () -> {
                            while (true) {
                                LockSupport.parkNanos(LISTING_MILLIS * 1_000_000);
                                listProblems();
                            }
                        },
                        "new problems")
                .start();
    }

    public Path root() {
        return layout.root();
    }

    /** Throws a UserError while its settings are broken. */
    public Workspace workspace() {
        return current.get();
    }

    public List<Standing> standings() {
        return problems.values().stream()
                .map(problem -> problem.standing)
                .sorted(Comparator.comparing(Standing::id, NaturalOrder::compare))
                .toList();
    }

    public Optional<Standing> find(String id) {
        return Optional.ofNullable(problems.get(id)).map(problem -> problem.standing);
    }

    public Standing standing(String id) {
        return followed(id).standing;
    }

    public Focus focus() {
        return focus;
    }

    /** What is wrong with the whole page; empty if nothing is. */
    public String complaint() {
        return complaint;
    }

    public void complain(String text) {
        complaint = text;
        changes.announce();
    }

    public List<String> arrivalNotes(String id) {
        return arrivalNotes.getOrDefault(id, List.of());
    }

    /** A problem has just been stored. */
    public synchronized void welcome(String id, List<String> notes, boolean mayBeOneOfMany) {
        listProblems();
        arrivalNotes.put(id, notes);
        if (!mayBeOneOfMany || System.currentTimeMillis() - lastArrivalMillis > SAME_BATCH_MILLIS) {
            turnTo(id);
        }
        lastArrivalMillis = mayBeOneOfMany ? System.currentTimeMillis() : 0;
        changes.announce();
    }

    /** The user is looking at it. */
    public void choose(String id) {
        Followed problem = followed(id);
        problem.open();
        lookout.hurry(problem.solutionRoots());
        lane.reconsider();
    }

    /** As its files are at this moment. */
    public Standing refreshed(String id) {
        choose(id);
        lookout.lookNow(List.of(settingsFile()));
        lookout.lookNow(followed(id).roots());
        return followed(id).standing;
    }

    /** One case, or all. */
    public void judgeAgain(String id, Optional<String> caseName) {
        Standing standing = followed(id).standing;
        standing.force();
        if (caseName.isPresent()) {
            standing.expire(testCase -> testCase.name().equals(caseName.get()));
        } else {
            followed(id).reload();
        }
        choose(id);
    }

    public void setDebug(String id, boolean on) {
        followed(id).standing.setDebug(on);
        choose(id);
    }

    void dependsOn(Standing standing, Set<Path> read, long sinceMillis) {
        Optional.ofNullable(problems.get(standing.id())).ifPresent(problem -> problem.follow(read, sinceMillis));
    }

    void reconsider() {
        lane.reconsider();
    }

    private Followed followed(String id) {
        return Optional.ofNullable(problems.get(id))
                .orElseThrow(() -> new UserError("there is no problem '" + id + "'"));
    }

    private Path settingsFile() {
        return root().resolve(Workspace.SETTINGS_FILE);
    }

    private synchronized void turnTo(String id) {
        focus = new Focus(id, focus.serial() + 1);
    }

    private synchronized void listProblems() {
        Set<String> ids;
        try {
            ids = Set.copyOf(layout.problemIds());
        } catch (UserError unreadable) {
            ids = Set.of();
        }
        boolean changed = problems.keySet().retainAll(ids);
        for (String id : ids) {
            if (!problems.containsKey(id)) {
                Followed problem = new Followed(new Standing(id, changes), layout, this::workspace, lookout);
                problems.put(id, problem);
                problem.reload();
                changed = true;
            }
        }
        if (changed) {
            changes.announce();
        }
    }

    private void notice(Set<Path> files) {
        boolean settingsChanged = files.contains(settingsFile());
        if (settingsChanged) {
            readSettings();
        }
        for (Followed problem : problems.values()) {
            String id = problem.standing.id();
            if (settingsChanged || problem.isCodeAmong(files)) {
                errands.outdate(id, true);
                if (problem.isSolutionAmong(files)) {
                    turnTo(id);
                    problem.standing.want();
                    problem.standing.urge();
                }
                problem.reload();
            } else if (problem.reloadCases(files)) {
                errands.outdate(id, false);
            }
        }
        lane.reconsider();
    }

    private void readSettings() {
        try {
            if (!Files.exists(settingsFile())) {
                throw new UserError(settingsFile(), "no such file");
            }
            Workspace workspace = Workspace.around(root());
            current = () -> workspace;
        } catch (RuntimeException e) {
            current = () -> {
                throw new UserError(UserError.explain(e));
            };
        }
    }
}
