package primejudge.support.system;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.locks.LockSupport;

/** Clean-up at exit or Ctrl-C, in order: processes must end before their folders can go. */
public final class Shutdown {
    private static final Deque<Runnable> STEPS = new ConcurrentLinkedDeque<>();

    private static volatile boolean shuttingDown;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread("shutdown-hook") {
            @Override
            public void run() {
                shuttingDown = true;
                STEPS.forEach(Runnable::run);
            }
        });
    }

    private Shutdown() {}

    public static void first(Runnable step) {
        STEPS.addFirst(step);
    }

    public static void last(Runnable step) {
        STEPS.addLast(step);
    }

    /** Never returns once the clean-up has begun, so that a run that it cut short is not reported or cached. */
    public static void pauseIfBegun() {
        while (shuttingDown) {
            LockSupport.park();
        }
    }
}
