package primejudge.watch;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import primejudge.support.files.FileDependencies;
import primejudge.support.path.PathNames;

/** Has a poller watch a growing record of dependencies, and tells which changes touch it. Thread-safe. */
public final class WatchedFiles {
    private final FilePoller poller;
    private final FileDependencies dependencies = new FileDependencies();
    private final Set<Path> roots = ConcurrentHashMap.newKeySet();

    public WatchedFiles(FilePoller poller) {
        this.poller = poller;
    }

    /** Of the files that were not watched yet, one that was saved since then counts as changed: a build may have read it earlier. */
    public void add(FileDependencies more, long sinceMillis) {
        dependencies.addAll(more);
        for (Path path : more.userPaths()) {
            if (!isBelowARoot(path) && roots.add(path)) {
                poller.watch(path, sinceMillis);
            }
        }
    }

    /** For files that have not been read yet. */
    public void add(FileDependencies more) {
        add(more, Long.MAX_VALUE);
    }

    public boolean includes(Path file) {
        return dependencies.includes(file);
    }

    /** Whether it is named itself, and does not merely lie in a folder that is. */
    public boolean listsExplicitly(Path file) {
        return dependencies.paths().contains(file);
    }

    public Set<Path> roots() {
        return Set.copyOf(roots);
    }

    /** One save must be one change, so no file is polled twice. The poll of a folder passes over hidden files. */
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
