package primejudge.stress;

import java.time.Duration;

/** The end of the time that a search or a shrinking may take. */
final class Deadline {
    private final long start = System.nanoTime();
    private final Duration allowed;

    Deadline(Duration allowed) {
        this.allowed = allowed;
    }

    boolean hasTime() {
        return Duration.ofNanos(System.nanoTime() - start).compareTo(allowed) < 0;
    }
}
