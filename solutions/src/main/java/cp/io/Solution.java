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
}
