package primejudge.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicLong;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.system.Host;
import primejudge.support.system.Shutdown;
import primejudge.support.text.PathNames;

/**
 * Folders named after what they were made from. Each is filled in private and then renamed into place, so commands
 * that run at once, or are killed, never leave or see half of one.
 */
public final class Cache {
    private static final long ABANDONED_AFTER_MILLIS = 3_600_000;

    private final Path root;
    private final Path temporary;
    private final AtomicLong scratchCount = new AtomicLong();

    private Cache(Path root) {
        this.root = root;
        temporary = root.resolve("tmp").resolve(System.currentTimeMillis() + "-" + System.nanoTime());
        for (Path other : Folders.list(root.resolve("tmp"))) {
            if (other.toFile().lastModified() < System.currentTimeMillis() - ABANDONED_AFTER_MILLIS) {
                Folders.delete(other);
            }
        }
        Shutdown.last(() -> Folders.delete(temporary));
    }

    /** The workspace's .judge folder, or the user's cache where there is no workspace or it is read-only. */
    public static Cache of(Workspace workspace) {
        if (workspace.exists()) {
            Path own = workspace.root().resolve(".judge");
            if (Folders.makeWritable(own)) {
                return new Cache(own);
            }
        }
        return new Cache(Host.userCache());
    }

    public Path root() {
        return root;
    }

    /** Where the entry is, or would be. */
    public Path entry(String kind, String key) {
        return root.resolve(kind).resolve(key.substring(0, 32));
    }

    /** Moves a filled folder into place, unless another command was quicker. */
    public void publish(Path filled, Path entry) {
        try {
            Files.createDirectories(entry.getParent());
            Files.move(filled, entry, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            if (!Files.isDirectory(entry)) {
                throw new UserError(entry, e);
            }
        }
    }

    /** Removes an entry in one step. */
    public void discard(Path entry) {
        Path doomed = SafeFiles.draftBeside(entry);
        if (entry.toFile().renameTo(doomed.toFile())) {
            Folders.delete(doomed);
        }
    }

    public Scratch scratch() {
        Shutdown.pauseIfBegun();
        Path folder = temporary.resolve(Long.toString(scratchCount.incrementAndGet()));
        if (!folder.toFile().mkdir() && !Folders.makeWritable(folder)) {
            throw new UserError("cannot make the scratch folder " + PathNames.display(folder));
        }
        return new Scratch(folder);
    }
}
