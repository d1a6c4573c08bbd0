package primejudge.process.posix;

import primejudge.process.ChildProcess;

/** The system-specific part of finding, measuring and killing the processes of one run. */
public interface ProcessTree {
    /** The pid of the program, which is a child of the harness. */
    int pid();

    /** The session id, which is also the process group id. */
    int session();

    ChildProcess.Sample sample();

    long peakKb(WaitResult program);

    /** Kills the processes that remain after the program was reaped, and returns their CPU time in microseconds. */
    long close();

    /** Returns a descriptor that becomes readable when the program ends, or a closed one if the system has none. */
    default Descriptor exitDescriptor() {
        return new Descriptor(-1);
    }

    default ChildProcess.Activity activity() {
        return ChildProcess.Activity.UNKNOWN;
    }

    default long starvedMillis() {
        return 0;
    }
}
