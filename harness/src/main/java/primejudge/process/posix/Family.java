package primejudge.process.posix;

import primejudge.process.Child;

/** The processes of one run, as far as they depend on the system: how they are found, looked at and ended. */
public interface Family {
    /** The program, which is the harness's own child. */
    int program();

    /** Also the process group. */
    int session();

    Child.Sample sample();

    long peakKb(Reaped program);

    /** Ends what is left once the program has been reaped, and returns the CPU microseconds that it used. */
    long close();

    /** Readable when the program ends; closed where the system has no such thing. */
    default Descriptor exitNotice() {
        return new Descriptor(-1);
    }

    default Child.Activity activity() {
        return Child.Activity.UNKNOWN;
    }

    default long starvedMillis() {
        return 0;
    }
}
