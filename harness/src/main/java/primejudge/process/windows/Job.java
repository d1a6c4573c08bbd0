package primejudge.process.windows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/**
 * A Windows job object with a program and its descendants. Windows kills them when it is closed or the harness dies.
 */
final class Job implements JobUsage.Counters, AutoCloseable {
    private static final int ACCOUNTING = 1;
    private static final int PROCESS_LIST = 3;
    private static final int EXTENDED_LIMITS = 9;
    private static final int DIE_ON_UNHANDLED_EXCEPTION = 0x400;
    private static final int KILL_ON_CLOSE = 0x2000;
    private static final int QUERY_AND_READ = 0x410;
    private static final int MAX_WATCHED_PROCESSES = 256;
    private static final int KILL_TIMEOUT_MILLIS = 5000;

    private final long handle;

    /** Process handles by pid. An open handle keeps the peak memory readable and prevents reuse of the pid. */
    private final Map<Integer, Long> members = new HashMap<>();

    private long program;

    Job() throws IOException {
        handle = Kernel32.CreateJobObjectW(0, 0);
        Kernel32.check(handle != 0, "CreateJobObject");
        // JOBOBJECT_EXTENDED_LIMIT_INFORMATION: two time limits, then the flags.
        long[] limits = new long[18];
        limits[2] = KILL_ON_CLOSE | DIE_ON_UNHANDLED_EXCEPTION;
        Kernel32.check(
                Kernel32.SetInformationJobObject(handle, EXTENDED_LIMITS, limits, limits.length * Long.BYTES),
                "SetInformationJobObject");
    }

    /** Adds the process to the job. Takes ownership of its handle, even on failure. */
    void assign(long process, int pid) throws IOException {
        program = process;
        members.put(pid, process);
        Kernel32.check(Kernel32.AssignProcessToJobObject(handle, process), "AssignProcessToJobObject");
    }

    boolean awaitProgram(int millis) throws IOException {
        int result = Kernel32.WaitForSingleObject(program, millis);
        Kernel32.check(result != -1, "WaitForSingleObject");
        return result == 0;
    }

    int programStatus() throws IOException {
        int[] status = new int[1];
        Kernel32.check(Kernel32.GetExitCodeProcess(program, status), "GetExitCodeProcess");
        return status[0];
    }

    /** Kills all processes and waits until they are gone, since their folders cannot be deleted before. */
    void kill() {
        Kernel32.TerminateJobObject(handle, 1);
        if (program != 0) {
            Kernel32.TerminateProcess(program, 1);
            Kernel32.WaitForSingleObject(program, KILL_TIMEOUT_MILLIS);
        }
        for (int waited = 0; (int) accounting()[5] > 0 && waited < KILL_TIMEOUT_MILLIS; waited++) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    @Override
    public long jobTicks() {
        long[] accounting = accounting();
        return accounting[0] + accounting[1];
    }

    @Override
    public long programTicks() {
        long[] kernel = new long[1];
        long[] user = new long[1];
        Kernel32.GetProcessTimes(program, new long[1], new long[1], kernel, user);
        return kernel[0] + user[0];
    }

    @Override
    public List<JobUsage.WorkingSet> workingSets() {
        // JOBOBJECT_BASIC_PROCESS_ID_LIST: two 32-bit counts, then the pids. The second count says how many follow.
        long[] list = new long[1 + MAX_WATCHED_PROCESSES];
        Kernel32.QueryInformationJobObject(handle, PROCESS_LIST, list, list.length * Long.BYTES, 0);
        for (int i = 1; i <= list[0] >>> 32 && members.size() < MAX_WATCHED_PROCESSES; i++) {
            members.computeIfAbsent((int) list[i], pid -> Kernel32.OpenProcess(QUERY_AND_READ, false, pid));
        }
        List<JobUsage.WorkingSet> sets = new ArrayList<>();
        for (long process : members.values()) {
            // PROCESS_MEMORY_COUNTERS: its size and the page faults, the peak working set, the present one.
            long[] counters = new long[9];
            if (Kernel32.K32GetProcessMemoryInfo(process, counters, counters.length * Long.BYTES)) {
                sets.add(new JobUsage.WorkingSet(counters[2], counters[1]));
            }
        }
        return sets;
    }

    @Override
    public void close() {
        members.values().forEach(Kernel32::CloseHandle);
        Kernel32.CloseHandle(handle);
    }

    /**
     * JOBOBJECT_BASIC_ACCOUNTING_INFORMATION: [0] and [1] are user and kernel time; the low half of [5] counts active
     * processes.
     */
    private long[] accounting() {
        long[] accounting = new long[6];
        Kernel32.QueryInformationJobObject(handle, ACCOUNTING, accounting, accounting.length * Long.BYTES, 0);
        return accounting;
    }
}
