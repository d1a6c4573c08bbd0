package primejudge.support.system;

/** Cancels a task and its processes. It applies to the thread that runs the task and to all threads that it starts. */
public final class Cancellation {
    /** Thrown to unwind a cancelled task. Its partial results are neither reported nor cached. */
    public static final class Cancelled extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final InheritableThreadLocal<Cancellation> CURRENT = new InheritableThreadLocal<>();

    private volatile boolean requested;

    /** Runs the work, and returns false if it was cancelled. */
    public boolean run(Runnable work) {
        CURRENT.set(this);
        try {
            work.run();
            return true;
        } catch (Cancelled e) {
            return false;
        } finally {
            CURRENT.remove();
        }
    }

    public void request() {
        requested = true;
    }

    /** Whether the current thread's task has been cancelled. */
    public static boolean isRequested() {
        Cancellation current = CURRENT.get();
        return current != null && current.requested;
    }

    public static void check() {
        if (isRequested()) {
            throw new Cancelled();
        }
    }
}
