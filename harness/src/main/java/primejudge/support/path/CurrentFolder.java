package primejudge.support.path;

import java.nio.file.Path;
import java.util.function.IntSupplier;

/** The folder that relative paths start from. A JVM cannot change its own, so a command run in process is given one. */
public final class CurrentFolder {
    private static final InheritableThreadLocal<Path> CHOSEN = new InheritableThreadLocal<>();

    private CurrentFolder() {}

    /** An absolute path. */
    public static Path get() {
        Path chosen = CHOSEN.get();
        return chosen != null ? chosen : Path.of("").toAbsolutePath();
    }

    /** Makes a path that the user typed absolute. */
    public static Path resolve(String path) {
        return get().resolve(path);
    }

    /** The folder holds for the work and for the threads that it starts. */
    public static int runIn(Path folder, IntSupplier work) {
        CHOSEN.set(folder.toAbsolutePath());
        try {
            return work.getAsInt();
        } finally {
            CHOSEN.remove();
        }
    }
}
