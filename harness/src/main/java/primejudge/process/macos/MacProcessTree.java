package primejudge.process.macos;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import primejudge.process.ChildProcess;
import primejudge.process.posix.Libc;
import primejudge.process.posix.ProcessTree;
import primejudge.process.posix.WaitResult;

/**
 * A run's processes on macOS, where launchd rather than the harness adopts orphans. They are found among the processes
 * that are newer than the run, by session, by parent and by the run id in their environment.
 */
final class MacProcessTree implements ProcessTree {
    private static final int SAMPLES_PER_SEARCH = 5;
    private static final int MAX_KILL_ROUNDS = 100;

    private final int programPid;
    private final ProcessTable table;
    private final Set<Integer> olderPids;
    private final Set<Integer> descendants = new HashSet<>();
    private final Consumer<MacProcessTree> onClose;
    private int samples;

    MacProcessTree(int programPid, ProcessTable table, Set<Integer> older, Consumer<MacProcessTree> onClose) {
        this.programPid = programPid;
        this.table = table;
        this.olderPids = older;
        this.onClose = onClose;
    }

    @Override
    public int pid() {
        return programPid;
    }

    @Override
    public int session() {
        return programPid;
    }

    @Override
    public synchronized ChildProcess.Sample sample() {
        if (++samples % SAMPLES_PER_SEARCH == 0) {
            findDescendants();
        }
        List<ProcessTable.ProcessUsage> usages = Stream.concat(Stream.of(programPid), descendants.stream())
                .flatMap(pid -> table.usage(pid).stream())
                .toList();
        return new ChildProcess.Sample(
                usages.isEmpty()
                        ? OptionalLong.empty()
                        : OptionalLong.of(usages.stream()
                                        .mapToLong(ProcessTable.ProcessUsage::cpuMicros)
                                        .sum()
                                / 1000),
                usages.stream()
                                .mapToLong(ProcessTable.ProcessUsage::residentBytes)
                                .sum()
                        / 1024);
    }

    @Override
    public long peakKb(WaitResult reaped) {
        return reaped.maxResident() / 1024;
    }

    /** Searches and kills repeatedly, since a process may fork while it is being killed. */
    @Override
    public synchronized long close() {
        long cpuMicros = 0;
        Set<Integer> killed = new HashSet<>();
        for (int round = 0; round < MAX_KILL_ROUNDS; round++) {
            findDescendants();
            if (killed.containsAll(descendants)) {
                break;
            }
            for (int pid : descendants) {
                if (killed.add(pid)) {
                    cpuMicros += table.usage(pid)
                            .map(ProcessTable.ProcessUsage::cpuMicros)
                            .orElse(0L);
                    Libc.kill(pid, Libc.SIGKILL);
                }
            }
        }
        onClose.accept(this);
        return cpuMicros;
    }

    private void findDescendants() {
        Set<Integer> all = table.all();
        // The pid of an ended process may be reused.
        descendants.retainAll(all);
        olderPids.retainAll(all);
        Deque<Integer> parents = new ArrayDeque<>(descendants);
        if (all.remove(programPid)) {
            parents.add(programPid);
        }
        for (int pid : all) {
            if (!olderPids.contains(pid) && !descendants.contains(pid)) {
                if (Libc.getsid(pid) == programPid || table.hasRunId(pid, programPid)) {
                    descendants.add(pid);
                    parents.add(pid);
                }
            }
        }
        while (!parents.isEmpty()) {
            table.children(parents.poll()).stream().filter(descendants::add).forEach(parents::add);
        }
    }
}
