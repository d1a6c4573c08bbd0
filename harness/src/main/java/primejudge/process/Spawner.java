package primejudge.process;

import java.io.IOException;
import java.util.List;

/** A way to start, measure and end processes. Whatever it started ends when the harness does. */
public interface Spawner {
    /**
     * A limit that is not held as a judge would hold it.
     *
     * @param limit time, memory or children
     */
    record Gap(String limit, String warning) {}

    ChildProcess spawn(LaunchRequest request) throws IOException;

    /** For {@code judge doctor}: which way this is, and why. */
    String describe();

    /** Every report says these. */
    default List<Gap> gaps() {
        return List.of();
    }
}
