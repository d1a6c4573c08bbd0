package primejudge.cache;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.files.Folders;
import primejudge.support.files.Retry;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;
import primejudge.support.system.Host;
import primejudge.support.system.Shutdown;

/**
 * A store of folders, each named by a hash of what it was made from. An entry is filled in a scratch folder and then
 * renamed into place, so commands that run concurrently, or are killed, never leave or see half of one.
 */
public final class Cache {
    /** What an entry holds. Each kind has its own subfolder. */
    public enum Kind {
        BUILD,
        /** Generated cases. */
        CASES,
        /** The list of the files, such as headers, that a build discovered. Each new build replaces it in place. */
        HEADERS,
        PRECOMPILED,
        /** A submission, alone in its folder. */
        SUBMISSIONS;

        String folderName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final long ABANDONED_AFTER_MILLIS = 3_600_000;
    private static final String FOLDER = ".judge";
    private static final String IN_USE_PREFIX = "in-use-";

    private static final Map<Long, Cache> SHARED = new ConcurrentHashMap<>();

    private final Path root;
    private final Path tempFolder;
    private final AtomicLong scratchCount = new AtomicLong();

    private final long maxBytes;

    private Cache(Path root, long maxBytes) {
        this.root = root;
        this.maxBytes = maxBytes;
        tempFolder = root.resolve("tmp").resolve(System.currentTimeMillis() + "-" + System.nanoTime());
        for (Path other : Folders.list(root.resolve("tmp"))) {
            if (other.toFile().lastModified() < System.currentTimeMillis() - ABANDONED_AFTER_MILLIS) {
                Folders.delete(other);
            }
        }
        Shutdown.last(() -> Folders.delete(tempFolder));
    }

    /**
     * Opens the workspace's .judge folder. Falls back to the user's cache if there is no workspace, or compilers cannot
     * use its path.
     */
    public static Cache of(Workspace workspace) {
        return !workspace.exists() || Host.isAsciiSafe(workspace.root().toString())
                ? onWorkspaceDrive(workspace)
                : new Cache(Host.userCache(), workspace.maxCacheBytes());
    }

    /** Opens a cache for files that will be renamed into the workspace, and so must be on the same drive. */
    public static Cache onWorkspaceDrive(Workspace workspace) {
        boolean useWorkspace =
                workspace.exists() && Folders.makeWritable(workspace.root().resolve(FOLDER));
        return new Cache(useWorkspace ? workspace.root().resolve(FOLDER) : Host.userCache(), workspace.maxCacheBytes());
    }

    /** Opens the user's cache, for entries that all workspaces share. */
    public static Cache shared(long maxBytes) {
        return SHARED.computeIfAbsent(maxBytes, size -> new Cache(Host.userCache(), size));
    }

    public Path root() {
        return root;
    }

    /** Returns the path of an entry, whether or not it exists. */
    public Path entry(Kind kind, String key) {
        return root.resolve(kind.folderName()).resolve(key.substring(0, 32));
    }

    public long maxBytes() {
        return maxBytes;
    }

    /**
     * Returns whether the entry exists. Marks it as most recently used, and protects it from eviction until this
     * command ends or calls {@link #releaseEntries}.
     */
    public boolean acquire(Path entry) {
        SafeFiles.create(tempFolder.resolve(IN_USE_PREFIX + PathNames.name(entry)), "");
        File file = entry.toFile();
        if (file.isFile()) {
            // An earlier release kept some entries as plain files.
            Folders.delete(entry);
        }
        return file.setLastModified(System.currentTimeMillis()) || file.isDirectory();
    }

    /** Makes the entries acquired so far evictable again. Long-running commands call this between rounds. */
    public void releaseEntries() {
        for (Path file : Folders.list(tempFolder)) {
            if (PathNames.name(file).startsWith(IN_USE_PREFIX)) {
                Folders.delete(file);
            }
        }
    }

    /** Returns the names of the entries that any running command has acquired. */
    Set<String> namesInUse() {
        return Folders.list(tempFolder.getParent()).stream()
                .flatMap(command -> Folders.list(command).stream())
                .map(PathNames::name)
                .filter(name -> name.startsWith(IN_USE_PREFIX))
                .map(name -> name.substring(IN_USE_PREFIX.length()))
                .collect(Collectors.toSet());
    }

    /** Moves a filled folder into place, unless another command has published that entry first. */
    public void publish(Path filled, Path entry) {
        acquire(entry);
        try {
            Files.createDirectories(entry.getParent());
            Retry.whileLocked(
                    () -> Files.isDirectory(entry) ? entry : Files.move(filled, entry, StandardCopyOption.ATOMIC_MOVE));
        } catch (IOException e) {
            if (!Files.isDirectory(entry)) {
                throw new UserError(entry, e);
            }
        }
        CacheEviction.enforce(this, maxBytes);
    }

    /** Removes an entry atomically. */
    public void discard(Path entry) {
        Path renamed = SafeFiles.temporaryBeside(entry);
        if (entry.toFile().renameTo(renamed.toFile())) {
            Folders.delete(renamed);
        }
    }

    public Scratch scratch() {
        Shutdown.blockIfShuttingDown();
        Path folder = tempFolder.resolve(Long.toString(scratchCount.incrementAndGet()));
        if (!folder.toFile().mkdir() && !Folders.makeWritable(folder)) {
            throw new UserError("cannot make the scratch folder " + PathNames.display(folder) + "; is the disk full?");
        }
        return new Scratch(folder);
    }
}
