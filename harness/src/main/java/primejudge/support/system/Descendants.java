package primejudge.support.system;

import java.util.List;

/** Lists the descendants of a process that we started. */
public final class Descendants {
    private Descendants() {}

    /**
     * Returns an empty list once the process has ended. Windows reuses pids and never updates parent pids, so the JDK
     * would then list the orphans of any earlier process with the same pid.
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
