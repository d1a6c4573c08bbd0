package primejudge.support.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.locks.LockSupport;

/** Retries file operations on Windows, where a virus scanner, indexer or editor may lock a file for a moment. */
public final class Retry {
    private static final boolean FILES_GET_LOCKED = File.separatorChar == '\\';
    private static final long MAX_PAUSE_MILLIS = 1024;

    public interface Attempt<T> {
        T run() throws IOException;
    }

    private Retry() {}

    /** Retries for about two seconds, unless the failure cannot be caused by a lock. */
    public static <T> T whileLocked(Attempt<T> attempt) throws IOException {
        for (long pause = 4; ; pause *= 2) {
            try {
                return attempt.run();
            } catch (NoSuchFileException | FileAlreadyExistsException e) {
                throw e;
            } catch (IOException e) {
                if (!FILES_GET_LOCKED || pause > MAX_PAUSE_MILLIS) {
                    throw e;
                }
                LockSupport.parkNanos(pause * 1_000_000);
            }
        }
    }
}
