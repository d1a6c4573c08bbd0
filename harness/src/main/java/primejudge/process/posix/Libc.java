package primejudge.process.posix;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.IOException;

/**
 * The C functions that 64-bit Linux and macOS share. Arguments are plain numbers and arrays, because JNA's
 * structures are slow to load.
 */
public final class Libc {
    static final int EINTR = 4;
    public static final int SIGKILL = 9;
    static final int WNOHANG = 1;
    static final int POLLIN = 1;

    static {
        Native.register(Libc.class, NativeLibrary.getProcess());
    }

    private Libc() {}

    public static native int getpid();

    public static native int getsid(int pid);

    public static native int kill(int pid, int signal);

    static native int wait4(int pid, int[] status, int options, long[] usage);

    static native int poll(int[] requests, long count, int millis);

    static native long read(int descriptor, byte[] bytes, long count);

    static native long write(int descriptor, byte[] bytes, long count);

    static native int close(int descriptor);

    static native int posix_spawn(
            int[] pid, byte[] path, long actions, long attributes, long[] arguments, long[] environment);

    static native int posix_spawn_file_actions_init(long actions);

    static native int posix_spawn_file_actions_adddup2(long actions, int from, int to);

    static native int posix_spawn_file_actions_destroy(long actions);

    static native int posix_spawnattr_init(long attributes);

    static native int posix_spawnattr_setflags(long attributes, short flags);

    static boolean interrupted(long result) {
        return result < 0 && Native.getLastError() == EINTR;
    }

    public static void check(long result, String call) throws IOException {
        if (result < 0) {
            throw new IOException(call + " failed with errno " + Native.getLastError());
        }
    }
}
