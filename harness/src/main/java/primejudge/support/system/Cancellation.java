package primejudge.support.system;

/** Ends a piece of work early, with its processes. It holds in the thread that does the work, and in all that it starts. */
public final class Cancellation {
    /** Unwinds the work. Nothing that it cut short is reported or cached. */
    public static final class Cancelled extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final InheritableThreadLocal<Cancellation> CURRENT = new InheritableThreadLocal<>();

    private volatile boolean requested;

    /** Whether the work came to its own end. */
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

    /** Of the work that this thread does. */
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
