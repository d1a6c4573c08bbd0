package primejudge.watch;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import primejudge.support.UserError;

/**
 * Tells which files have changed below many roots. Each root is looked at as often as its cost allows, and the costly
 * ones on a thread of their own, so that ten thousand cases never delay the news of a saved source.
 */
public final class FilePoller {
    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final long PRIORITY_INTERVAL_NANOS = 8 * NANOS_PER_MILLI;
    private static final long DEFAULT_INTERVAL_NANOS = 200 * NANOS_PER_MILLI;
    private static final long SLOW_SCAN_NANOS = 20 * NANOS_PER_MILLI;
    private static final long DEBOUNCE_NANOS = 2 * NANOS_PER_MILLI;

    private final Map<Path, Root> roots = new ConcurrentHashMap<>();
    private final Consumer<Set<Path>> listener;
    private volatile Set<Path> priorityRoots = Set.of();

    /** The listener is called from several threads. */
    public FilePoller(Consumer<Set<Path>> listener) {
        this.listener = listener;
    }

    public void start() {
        new Thread(() -> poll(false, PRIORITY_INTERVAL_NANOS), "file poller").start();
        new Thread(() -> poll(true, DEFAULT_INTERVAL_NANOS), "file poller, large folders").start();
    }

    /** In a root that is new here, a file that was saved since {@code millis} counts as changed. */
    public void watch(Path root, long millis) {
        if (!roots.containsKey(root)) {
            roots.putIfAbsent(root, new Root(root, millis));
        }
    }

    /** These are looked at most often. */
    public void prioritize(Set<Path> chosen) {
        priorityRoots = chosen;
    }

    /** Returns once the listener has heard of every change so far in these roots. */
    public void pollNow(Collection<Path> chosen) {
        chosen.stream().map(roots::get).filter(Objects::nonNull).forEach(Root::check);
    }

    private void poll(boolean slowRoots, long pauseNanos) {
        while (true) {
            for (Root root : roots.values()) {
                if ((root.scanNanos > SLOW_SCAN_NANOS) == slowRoots && root.isDue()) {
                    root.check();
                }
            }
            LockSupport.parkNanos(pauseNanos);
        }
    }

    private final class Root {
        private final Path path;
        private FileSnapshot lastSnapshot;
        private volatile long scanNanos;
        private volatile long checkedAt;

        Root(Path path, long millis) {
            this.path = path;
            lastSnapshot = snapshot().olderThan(millis);
        }

        /** Looking takes a fiftieth of the time; where that would mean more than a second's wait, up to a tenth. */
        boolean isDue() {
            long pause = Math.min(50 * scanNanos, Math.max(1000 * NANOS_PER_MILLI, 10 * scanNanos));
            return System.nanoTime() - checkedAt
                    >= Math.max(
                            pause,
                            priorityRoots.contains(path)
                                    ? 0
                                    : Math.max(DEFAULT_INTERVAL_NANOS, 2 * NANOS_PER_MILLI * roots.size()));
        }

        synchronized void check() {
            FileSnapshot now = snapshot();
            if (!now.equals(lastSnapshot)) {
                // An editor may be half way through its save.
                if (scanNanos < DEBOUNCE_NANOS) {
                    LockSupport.parkNanos(DEBOUNCE_NANOS);
                    now = snapshot();
                }
                Set<Path> changed = now.changesSince(lastSnapshot);
                lastSnapshot = now;
                listener.accept(changed);
            }
        }

        private FileSnapshot snapshot() {
            long start = System.nanoTime();
            try {
                return FileSnapshot.of(path);
            } catch (UserError unreadable) {
                return new FileSnapshot(Map.of(path, "unreadable"));
            } finally {
                checkedAt = System.nanoTime();
                // One slow look on a busy machine must not make a small root wait.
                scanNanos = scanNanos == 0 ? checkedAt - start : Math.min(checkedAt - start, 2 * scanNanos);
            }
        }
    }
}
