package primejudge.watch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import primejudge.support.files.FileDependencies;
import primejudge.support.path.PathNames;

/** Registers a growing set of dependencies with a poller, and tells which changed files belong to it. Thread-safe. */
public final class WatchedFiles {
    private final FilePoller poller;
    private final FileDependencies dependencies = new FileDependencies();
    private final Set<Path> roots = ConcurrentHashMap.newKeySet();

    public WatchedFiles(FilePoller poller) {
        this.poller = poller;
    }

    /**
     * Watches more files. A new one that was saved since that time counts as changed, since a build may have read its
     * older text.
     */
    public void add(FileDependencies more, long sinceMillis) {
        Set<Path> missed = more.userPaths().stream()
                .filter(path -> !dependencies.includes(path))
                .collect(Collectors.toCollection(HashSet::new));
        dependencies.addAll(more);
        for (Path path : more.userPaths()) {
            if (!isBelowARoot(path) && roots.add(path) && poller.watch(path, sinceMillis)) {
                missed.remove(path);
            }
        }
        // The others were polled already, but a save was ignored while nothing was known to depend on them.
        missed.removeIf(path -> !Files.isRegularFile(path) || path.toFile().lastModified() < sinceMillis);
        if (!missed.isEmpty()) {
            poller.reportAgain(missed);
        }
    }

    /** Watches more files that have not been read yet, so that earlier saves do not matter. */
    public void add(FileDependencies more) {
        add(more, Long.MAX_VALUE);
    }

    public boolean includes(Path file) {
        return dependencies.includes(file);
    }

    /** Whether the file was added itself, and not merely through a folder that contains it. */
    public boolean listsExplicitly(Path file) {
        return dependencies.paths().contains(file);
    }

    public Set<Path> roots() {
        return Set.copyOf(roots);
    }

    /**
     * Whether a root's scan already covers the path, which excludes hidden files. Polling it twice would report one
     * save as two changes.
     */
    private boolean isBelowARoot(Path path) {
        for (Path inner = path;
                inner.getParent() != null && !PathNames.name(inner).startsWith(".");
                inner = inner.getParent()) {
            if (roots.contains(inner.getParent())) {
                return true;
            }
        }
        return false;
    }
}
