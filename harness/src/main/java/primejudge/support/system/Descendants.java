package primejudge.support.system;

import java.util.List;

/** The processes under one that we started. */
public final class Descendants {
    private Descendants() {}

    /**
     * None once it has ended. Windows reuses IDs and never updates a parent's, so the JDK would then list any orphan of
     * an earlier process with the same ID.
     */
    public static List<ProcessHandle> of(Process process) {
        if (!process.isAlive()) {
            return List.of();
        }
        try {
            List<ProcessHandle> found = process.descendants().toList();
            return process.isAlive() ? found : List.of();
        } catch (RuntimeException e) {
            // On macOS the JDK can fail when processes come and go meanwhile.
            return List.of();
        }
    }
}
