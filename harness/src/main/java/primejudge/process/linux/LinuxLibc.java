package primejudge.process.linux;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;

/** The C functions that macOS lacks, or has only in its newest version. */
final class LinuxLibc {
    static final int CLOSE_ON_EXEC = 0x80000;

    static {
        Native.register(LinuxLibc.class, NativeLibrary.getProcess());
    }

    private LinuxLibc() {}

    static native int prctl(int option, long value, long unused3, long unused4, long unused5);

    static native long syscall(long number, long first, long second);

    static native int pipe2(int[] ends, int flags);

    static native int socketpair(int domain, int type, int protocol, int[] ends);
}
