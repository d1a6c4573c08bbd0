package primejudge.process.macos;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import primejudge.process.Environment;

/** Queries processes on macOS. The results are empty for a process that is gone or belongs to another user. */
final class ProcessTable {
    /** The maximum size of the arguments and environment together, with room for the path before them. */
    private static final int ARGUMENT_BYTES = 1 << 20;

    /** The CPU time includes that of the children that the process has waited for. */
    record ProcessUsage(long cpuMicros, long residentBytes) {}

    private final Darwin darwin;
    private final long ticksPerSecond;
    private final byte[] arguments = new byte[ARGUMENT_BYTES];

    ProcessTable(Darwin darwin) throws IOException {
        this.darwin = darwin;
        long[] frequency = new long[1];
        if (darwin.sysctlbyname("hw.tbfrequency", frequency, new long[] {Long.BYTES}, null, 0) != 0
                || frequency[0] <= 0) {
            throw new IOException("the clock's frequency cannot be read");
        }
        ticksPerSecond = frequency[0];
    }

    Set<Integer> all() {
        return list(Darwin.PROC_ALL_PIDS, 0, 4096);
    }

    Set<Integer> children(int pid) {
        return list(Darwin.PROC_PPID_ONLY, pid, 64);
    }

    /** Memory that the system has compressed is no longer resident, but is still in the footprint. */
    Optional<ProcessUsage> usage(int pid) {
        long[] usage = new long[Darwin.USAGE_LONGS];
        if (darwin.proc_pid_rusage(pid, Darwin.RUSAGE_INFO_V2, usage) != 0) {
            return Optional.empty();
        }
        long ticks = usage[Darwin.USER_TIME]
                + usage[Darwin.SYSTEM_TIME]
                + usage[Darwin.CHILD_USER_TIME]
                + usage[Darwin.CHILD_SYSTEM_TIME];
        return Optional.of(new ProcessUsage(
                (long) (ticks * 1e6 / ticksPerSecond),
                Math.max(usage[Darwin.RESIDENT_SIZE], usage[Darwin.PHYS_FOOTPRINT])));
    }

    /** Whether the process's environment has this session as its run id. */
    synchronized boolean hasRunId(int pid, int session) {
        long[] size = {arguments.length};
        int[] name = {Darwin.CTL_KERN, Darwin.KERN_PROCARGS2, pid};
        return darwin.sysctl(name, name.length, arguments, size, null, 0) == 0
                && new String(arguments, 0, (int) size[0], StandardCharsets.ISO_8859_1)
                        .contains("\0" + Environment.RUN_ID_VARIABLE + "=" + session + "\0");
    }

    private Set<Integer> list(int type, int about, int capacity) {
        int[] pids = new int[capacity];
        int count = Math.max(0, darwin.proc_listpids(type, about, pids, capacity * Integer.BYTES)) / Integer.BYTES;
        // Leave out pid 0, which kill(2) would take for the harness's own process group.
        return count == capacity
                ? list(type, about, 4 * capacity)
                : Arrays.stream(pids, 0, count)
                        .filter(pid -> pid > 0)
                        .boxed()
                        .collect(Collectors.toCollection(HashSet::new));
    }
}
