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
 * Polls files and folders, called roots, for changes. The longer a root takes to scan, the less often it is scanned.
 * Slow roots have their own thread, so that ten thousand cases never delay noticing a saved source.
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

    /** Starts polling a root. Returns whether it is new; if so, files saved since {@code millis} count as changed. */
    public boolean watch(Path root, long millis) {
        return !roots.containsKey(root) && roots.putIfAbsent(root, new Root(root, millis)) == null;
    }

    /** Tells the listener, on the calling thread, of changes that it may have ignored the first time. */
    void reportAgain(Set<Path> files) {
        listener.accept(files);
    }

    /** Makes these the roots that are polled most often. */
    public void prioritize(Set<Path> chosen) {
        priorityRoots = chosen;
    }

    /** Scans these roots at once, and returns after the listener has been told of their changes. */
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

        /**
         * Whether to scan again. Scanning gets 2% of the time, or up to 10% if that would mean waiting over a second.
         */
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
                // Let the estimate at most double, so that one slow scan on a busy machine does not delay a small root.
                scanNanos = scanNanos == 0 ? checkedAt - start : Math.min(checkedAt - start, 2 * scanNanos);
            }
        }
    }
}
