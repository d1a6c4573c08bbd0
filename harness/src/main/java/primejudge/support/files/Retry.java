package primejudge.support.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.locks.LockSupport;

/** On Windows a virus scanner, an indexer or an editor holds a file for a moment, and meanwhile nobody else can use it. */
public final class Retry {
    private static final boolean FILES_GET_LOCKED = File.separatorChar == '\\';
    private static final long MAX_PAUSE_MILLIS = 1024;

    public interface Attempt<T> {
        T run() throws IOException;
    }

    private Retry() {}

    /** Tries again for two seconds, unless the failure is one that no lock explains. */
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
