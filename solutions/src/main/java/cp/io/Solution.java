package cp.io;

/**
 * The frame of a solution: fast standard input and output, flushed at the end.
 *
 * <p>Range: any problem on the standard streams.
 *
 * <p>Cost: two buffers of 64 KB.
 *
 * <p>Tested: by every solved problem.
 */
public abstract class Solution {
    protected abstract void solve(FastReader in, FastWriter out);

    public final void run() {
        FastWriter out = new FastWriter(System.out);
        try {
            solve(new FastReader(System.in), out);
        } finally {
            out.flush();
        }
    }

    /** As {@link #run}, on a thread with a stack of 256 MB, for deep recursion. A few judges forbid threads. */
    public void runOnLargeStack() {
        runOnLargeStack(1 << 28);
    }

    /** Only the part of the stack that is used counts as memory. */
    public void runOnLargeStack(long stackBytes) {
        final Throwable[] failure = new Throwable[1];
        Thread deep = new Thread(null, null, "deep", stackBytes) {
            @Override
            public void run() {
                try {
                    Solution.this.run();
                } catch (Throwable thrown) {
                    failure[0] = thrown;
                }
            }
        };
        deep.start();
        try {
            deep.join();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        // Thrown again here, since a crash in another thread leaves the exit status at 0.
        if (failure[0] instanceof Error) {
            throw (Error) failure[0];
        }
        if (failure[0] != null) {
            throw failure[0] instanceof RuntimeException
                    ? (RuntimeException) failure[0]
                    : new IllegalStateException(failure[0]);
        }
    }
}
