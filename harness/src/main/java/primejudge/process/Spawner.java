package primejudge.process;

import java.io.IOException;

/** A way to start, measure and end processes. Whatever it started ends when the harness does. */
public interface Spawner {
    Child spawn(Launch launch) throws IOException;

    /** For {@code judge doctor}: which way this is, and why. */
    String describe();
}
