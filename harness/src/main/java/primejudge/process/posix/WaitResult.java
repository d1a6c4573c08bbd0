package primejudge.process.posix;

import java.io.IOException;
import java.util.Optional;

/**
 * The result of wait4 for a process that has ended.
 *
 * @param maxResident in kilobytes on Linux, and in bytes on macOS
 */
public record WaitResult(int status, long cpuMicros, long maxResident) {
    public static WaitResult await(int pid) throws IOException {
        return reap(pid, 0).orElseThrow();
    }

    static Optional<WaitResult> ifEnded(int pid) throws IOException {
        return reap(pid, Libc.WNOHANG);
    }

    int signal() {
        return status & 0x7F;
    }

    int exitCode() {
        return (status >> 8) & 0xFF;
    }

    private static Optional<WaitResult> reap(int pid, int options) throws IOException {
        int[] status = new int[1];
        // struct rusage: user seconds and microseconds, the same for the system, the peak, then 13 counters.
        // On macOS the microseconds have 32 bits, and anything may follow them.
        long[] usage = new long[18];
        int result;
        do {
            result = Libc.wait4(pid, status, options, usage);
        } while (Libc.interrupted(result));
        Libc.check(result, "wait4");
        return result == 0
                ? Optional.empty()
                : Optional.of(new WaitResult(
                        status[0], (usage[0] + usage[2]) * 1_000_000 + (int) usage[1] + (int) usage[3], usage[4]));
    }
}
