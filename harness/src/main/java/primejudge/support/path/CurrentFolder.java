package primejudge.support.path;

import java.nio.file.Path;
import java.util.function.IntSupplier;

/**
 * The working directory for relative paths. A JVM cannot change its own, so an in-process command overrides it here.
 */
public final class CurrentFolder {
    private static final InheritableThreadLocal<Path> CHOSEN = new InheritableThreadLocal<>();

    private CurrentFolder() {}

    /** Returns an absolute path. */
    public static Path get() {
        Path chosen = CHOSEN.get();
        return chosen != null ? chosen : Path.of("").toAbsolutePath();
    }

    /** Makes a path that the user typed absolute. */
    public static Path resolve(String path) {
        return get().resolve(path);
    }

    /** Runs the work with this working directory, which the threads that it starts inherit. */
    public static int runIn(Path folder, IntSupplier work) {
        CHOSEN.set(folder.toAbsolutePath());
        try {
            return work.getAsInt();
        } finally {
            CHOSEN.remove();
        }
    }
}
