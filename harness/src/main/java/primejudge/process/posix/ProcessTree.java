package primejudge.process.posix;

import primejudge.process.ChildProcess;

/** The processes of one run, as far as they depend on the system: how they are found, looked at and ended. */
public interface ProcessTree {
    /** The program, which is the harness's own child. */
    int pid();

    /** Also the process group. */
    int session();

    ChildProcess.Sample sample();

    long peakKb(WaitResult program);

    /** Ends what is left once the program has been reaped, and returns the CPU microseconds that it used. */
    long close();

    /** Readable when the program ends; closed where the system has no such thing. */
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
