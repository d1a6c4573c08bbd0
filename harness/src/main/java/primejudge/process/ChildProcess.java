package primejudge.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.OptionalLong;

/** A started process with everything that it starts. One thread watches it, and must call {@link #finish}. */
public interface ChildProcess {
    /** A look at the running processes. Time that cannot be seen is absent, and such memory is 0. */
    record Sample(OptionalLong cpuMillis, long residentKb) {}

    /** Figures are absent unless they are exact. */
    record Exit(int exitCode, int signal, OptionalLong cpuMillis, OptionalLong peakKb, String standardError) {}

    enum Activity {
        /** Blocked on a pipe, and so on the other side of its dialogue. */
        WAITING,
        /** Computing, or asleep by its own choice. */
        BUSY,
        UNKNOWN
    }

    /** Whether it has ended. May return false before the time is up. */
    boolean await(int millis) throws IOException;

    Sample sample();

    default Activity activity() {
        return Activity.UNKNOWN;
    }

    /** How long it has stood ready while other processes held the cores; 0 where that is not known. */
    default long starvedMillis() {
        return 0;
    }

    /** Ends whatever still runs. */
    Exit finish() throws IOException;

    /** Only where the launch asked for a pipe. The caller closes it. */
    OutputStream input();

    /** Only where the launch asked for a pipe. The caller closes it. */
    InputStream output();
}
