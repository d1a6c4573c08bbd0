package primejudge.run;

import java.util.concurrent.atomic.AtomicLong;
import primejudge.process.Child;

/** Adds up the time that a process spends in one activity, from the looks that its supervisor's thread takes. */
final class ActivityClock {
    private final Child child;
    private final Child.Activity counted;
    private final AtomicLong nanos = new AtomicLong();
    private long lookedAt = System.nanoTime();

    ActivityClock(Child child, Child.Activity counted) {
        this.child = child;
        this.counted = counted;
    }

    void look() {
        long now = System.nanoTime();
        if (child.activity() == counted) {
            nanos.addAndGet(now - lookedAt);
        }
        lookedAt = now;
    }

    long millis() {
        return nanos.get() / 1_000_000;
    }
}
