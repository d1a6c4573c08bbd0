package primejudge.support.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import primejudge.support.UserError;
import primejudge.support.path.PathNames;

/** Detects a full disk. A program that writes to one rarely notices, and its output just ends early. */
public final class DiskSpace {
    private static final int PROBE_BYTES = 64 << 10;

    /** How often the disk was found full. A concurrent run may have lost output even if there is room again by now. */
    private static final AtomicLong TIMES_FULL = new AtomicLong();

    private final Path folder;
    private final long timesFullBefore = TIMES_FULL.get();

    /** Starts watching the disk that holds this folder. */
    public DiskSpace(Path folder) {
        this.folder = folder;
    }

    /** Throws a UserError if the disk is or has been full. Fast, but does not detect an exceeded quota. */
    public void requireRoom() {
        if (folder.toFile().getUsableSpace() < PROBE_BYTES || TIMES_FULL.get() != timesFullBefore) {
            requireRoomByWriting();
        }
    }

    /** As {@link #requireRoom}, but tests by writing a file. */
    public void requireRoomByWriting() {
        Path probe = SafeFiles.temporaryBeside(folder);
        try {
            Files.write(probe, new byte[PROBE_BYTES]);
        } catch (IOException e) {
            TIMES_FULL.incrementAndGet();
            throw full(UserError.reason(e));
        } finally {
            Folders.delete(probe);
        }
        if (TIMES_FULL.get() != timesFullBefore) {
            throw full("another case ran out of space meanwhile");
        }
    }

    private UserError full(String reason) {
        return new UserError("the disk is full, so output may be lost: " + reason + ", in "
                + PathNames.display(folder.getParent().getParent()));
    }
}
