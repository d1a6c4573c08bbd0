package primejudge.support.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import primejudge.support.UserError;
import primejudge.support.path.PathNames;

/** Notices a full disk. A program that writes to one is rarely told, and its output just ends early. */
public final class DiskSpace {
    private static final int PROBE_BYTES = 64 << 10;

    /** Counts the findings, because a run that overlapped one may since have been given room by another's clean-up. */
    private static final AtomicLong TIMES_FULL = new AtomicLong();

    private final Path folder;
    private final long timesFullBefore = TIMES_FULL.get();

    /** Watches, from now on, the disk that holds this folder. */
    public DiskSpace(Path folder) {
        this.folder = folder;
    }

    /** Throws a UserError if the disk is full, or has been. Quick, but blind to a quota. */
    public void requireRoom() {
        if (folder.toFile().getUsableSpace() < PROBE_BYTES || TIMES_FULL.get() != timesFullBefore) {
            proveRoom();
        }
    }

    /** As {@link #requireRoom}, by writing to the disk. */
    public void proveRoom() {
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
