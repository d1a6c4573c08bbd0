package primejudge.process.macos;

import com.sun.jna.Library;
import com.sun.jna.Pointer;

/**
 * The C functions and constants of macOS. None is variadic. {@code DarwinHeadersIT} checks them against Apple's
 * headers.
 */
interface Darwin extends Library {
    short POSIX_SPAWN_SETSIGMASK = 0x08;
    short POSIX_SPAWN_SETSID = 0x400;
    short POSIX_SPAWN_CLOEXEC_DEFAULT = 0x4000;

    int PROC_ALL_PIDS = 1;
    int PROC_PPID_ONLY = 6;
    int CTL_KERN = 1;
    int KERN_PROCARGS2 = 49;
    int RUSAGE_INFO_V2 = 2;

    /** The length of struct rusage_info_v2 in longs, and the indices of its fields. */
    int USAGE_LONGS = 20;

    int USER_TIME = 2;
    int SYSTEM_TIME = 3;
    int RESIDENT_SIZE = 8;
    int PHYS_FOOTPRINT = 9;
    int CHILD_USER_TIME = 12;
    int CHILD_SYSTEM_TIME = 13;

    int pipe(int[] ends);

    /** Returns the number of bytes written. */
    int proc_listpids(int type, int about, int[] pids, int bytes);

    int proc_pid_rusage(int pid, int flavour, long[] usage);

    int sysctl(int[] name, int nameLength, byte[] value, long[] size, Pointer newValue, long newSize);

    int sysctlbyname(String name, long[] value, long[] size, Pointer newValue, long newSize);
}
