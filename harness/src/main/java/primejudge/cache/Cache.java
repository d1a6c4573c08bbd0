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
 * Folders named after what they were made from. Each is filled in private and then renamed into place, so commands
 * that run at once, or are killed, never leave or see half of one.
 */
public final class Cache {
    /** What an entry holds. Each kind has a folder of its name. */
    public enum Kind {
        BUILD,
        /** Generated cases. */
        CASES,
        /** The list of the headers that a build read. */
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

    /** The workspace's .judge folder, or the user's cache where there is no workspace, or compilers cannot use that folder. */
    public static Cache of(Workspace workspace) {
        return !workspace.exists() || Host.isAsciiSafe(workspace.root().toString())
                ? onWorkspaceDrive(workspace)
                : new Cache(Host.userCache(), workspace.maxCacheBytes());
    }

    /** For files that are to be renamed into the workspace, and so must lie on its drive. */
    public static Cache onWorkspaceDrive(Workspace workspace) {
        boolean useWorkspace =
                workspace.exists() && Folders.makeWritable(workspace.root().resolve(FOLDER));
        return new Cache(useWorkspace ? workspace.root().resolve(FOLDER) : Host.userCache(), workspace.maxCacheBytes());
    }

    /** The user's cache, for what every workspace can use. */
    public static Cache shared(long maxBytes) {
        return SHARED.computeIfAbsent(maxBytes, size -> new Cache(Host.userCache(), size));
    }

    public Path root() {
        return root;
    }

    /** Where the entry is, or would be. */
    public Path entry(Kind kind, String key) {
        return root.resolve(kind.folderName()).resolve(key.substring(0, 32));
    }

    public long maxBytes() {
        return maxBytes;
    }

    /** Whether the entry is there. It then counts as the newest, and stays until this command ends or releases it. */
    public boolean acquire(Path entry) {
        SafeFiles.create(tempFolder.resolve(IN_USE_PREFIX + PathNames.name(entry)), "");
        File file = entry.toFile();
        if (file.isFile()) {
            // An earlier release kept some entries as plain files.
            Folders.delete(entry);
        }
        return file.setLastModified(System.currentTimeMillis()) || file.isDirectory();
    }

    /** Lets go of the entries used so far, for a command that goes on and on. */
    public void releaseEntries() {
        for (Path file : Folders.list(tempFolder)) {
            if (PathNames.name(file).startsWith(IN_USE_PREFIX)) {
                Folders.delete(file);
            }
        }
    }

    /** Of the entries that any running command uses. */
    Set<String> namesInUse() {
        return Folders.list(tempFolder.getParent()).stream()
                .flatMap(command -> Folders.list(command).stream())
                .map(PathNames::name)
                .filter(name -> name.startsWith(IN_USE_PREFIX))
                .map(name -> name.substring(IN_USE_PREFIX.length()))
                .collect(Collectors.toSet());
    }

    /** Moves a filled folder into place, unless another command was quicker. */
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

    /** Removes an entry in one step. */
    public void discard(Path entry) {
        Path renamed = SafeFiles.temporaryBeside(entry);
        if (entry.toFile().renameTo(renamed.toFile())) {
            Folders.delete(renamed);
        }
    }

    public Scratch scratch() {
        Shutdown.pauseIfBegun();
        Path folder = tempFolder.resolve(Long.toString(scratchCount.incrementAndGet()));
        if (!folder.toFile().mkdir() && !Folders.makeWritable(folder)) {
            throw new UserError("cannot make the scratch folder " + PathNames.display(folder) + "; is the disk full?");
        }
        return new Scratch(folder);
    }
}
