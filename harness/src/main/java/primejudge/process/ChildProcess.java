package primejudge.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.OptionalLong;

/** A started process and its descendants. One thread supervises it, and must call {@link #finish}. */
public interface ChildProcess {
    /** A measurement of the running processes. If unavailable, the CPU time is empty and the memory is 0. */
    record Sample(OptionalLong cpuMillis, long residentKb) {}

    /** How the process ended. CPU time and peak memory are empty unless they were measured exactly. */
    record Exit(int exitCode, int signal, OptionalLong cpuMillis, OptionalLong peakKb, String standardError) {}

    enum Activity {
        /** Blocked on a pipe, and so waiting for the other side of an interaction. */
        WAITING,
        /** Computing or sleeping. */
        BUSY,
        UNKNOWN
    }

    /** Waits up to that long and returns whether the process has ended. May return false early. */
    boolean await(int millis) throws IOException;

    Sample sample();

    default Activity activity() {
        return Activity.UNKNOWN;
    }

    /** How long the process was runnable but waited for a CPU core; 0 if unknown. */
    default long starvedMillis() {
        return 0;
    }

    /** Kills whatever still runs, and returns the final measurements. */
    Exit finish() throws IOException;

    /** Available only if the request asked for a pipe. The caller must close it. */
    OutputStream input();

    /** Available only if the request asked for a pipe. The caller must close it. */
    InputStream output();
}
