package cp.io;

/**
 * The frame of a solution: fast standard input and output, flushed at the end.
 *
 * <p>Range: any problem on the standard streams.
 *
 * <p>Cost: two buffers of 64 KB.
 *
 * <p>Tested: by every solved problem.
 *
 * <p>Topic: Input and output.
 */
public abstract class Solution {
    /**
     * Answers the input.
     *
     * <p>Range: any problem. Cost: the solution's own.
     *
     * <pre>
     * // input: 2 3
     * new Solution() {
     *     protected void solve(FastReader in, FastWriter out) {
     *         out.println(in.nextInt() + in.nextInt());
     *     }
     * }.run();
     * // output: 5
     * </pre>
     */
    protected abstract void solve(FastReader in, FastWriter out);

    /**
     * Solves and flushes.
     *
     * <p>Range: once in a program. Cost: two buffers of 64 KB.
     *
     * <pre>
     * new Solution() {
     *     protected void solve(FastReader in, FastWriter out) {
     *         out.println("Yes");
     *     }
     * }.run();
     * // output: Yes
     * </pre>
     */
    public final void run() {
        FastWriter out = new FastWriter(System.out);
        try {
            solve(new FastReader(System.in), out);
        } finally {
            out.flush();
        }
    }

    /**
     * As {@link #run}, on a thread with a stack of 256 MB, for deep recursion. A few judges forbid threads.
     *
     * <p>Range: once in a program. Cost: a thread.
     *
     * <pre>
     * new Solution() {
     *     protected void solve(FastReader in, FastWriter out) {
     *         out.println("deep");
     *     }
     * }.runOnLargeStack();
     * // output: deep
     * </pre>
     */
    public void runOnLargeStack() {
        runOnLargeStack(1 << 28);
    }

    /**
     * The same with a stack of that size. Only the part that is used counts as memory.
     *
     * <p>Range: any size that the system grants. Cost: a thread.
     *
     * <pre>
     * new Solution() {
     *     protected void solve(FastReader in, FastWriter out) {
     *         out.println("deep");
     *     }
     * }.runOnLargeStack(64000000);
     * // output: deep
     * </pre>
     */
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
