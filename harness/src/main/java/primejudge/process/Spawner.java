package primejudge.process;

import java.io.IOException;
import java.util.List;

/** Starts, measures and kills processes. Everything that it started is killed when the harness exits. */
public interface Spawner {
    /**
     * A limit that this spawner cannot enforce as a real judge would.
     *
     * @param limit "time", "memory" or "children"
     */
    record Limitation(String limit, String warning) {}

    ChildProcess spawn(LaunchRequest request) throws IOException;

    /** Says which spawner this is and why it was chosen, for {@code judge doctor}. */
    String describe();

    /** Returns the limitations, which every report shows as warnings. */
    default List<Limitation> limitations() {
        return List.of();
    }
}
