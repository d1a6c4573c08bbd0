package primejudge.run;

import java.util.concurrent.atomic.AtomicLong;
import primejudge.process.ChildProcess;

/** Estimates the time that a process spends in one activity, from samples taken on its supervisor's thread. */
final class ActivityClock {
    private final ChildProcess child;
    private final ChildProcess.Activity counted;
    private final AtomicLong nanos = new AtomicLong();
    private long sampledAt = System.nanoTime();

    ActivityClock(ChildProcess child, ChildProcess.Activity counted) {
        this.child = child;
        this.counted = counted;
    }

    void sample() {
        long now = System.nanoTime();
        if (child.activity() == counted) {
            nanos.addAndGet(now - sampledAt);
        }
        sampledAt = now;
    }

    long millis() {
        return nanos.get() / 1_000_000;
    }
}
