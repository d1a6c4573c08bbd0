package primejudge.support.system;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.locks.LockSupport;

/** Runs clean-up steps in order at exit or on Ctrl-C: processes must be killed before their folders are deleted. */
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

    /** Blocks forever once shutdown has begun, so that an interrupted run is not reported or cached. */
    public static void blockIfShuttingDown() {
        while (shuttingDown) {
            LockSupport.park();
        }
    }
}
