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
 * A run's processes on macOS, where an orphan goes to launchd and not to the harness. They are looked for among those
 * that are newer than the run: by session, by parent, and by the mark in their environment.
 */
final class MacProcessTree implements ProcessTree {
    private static final int SAMPLES_PER_SEARCH = 5;
    private static final int MOST_SWEEPS = 100;

    private final int program;
    private final ProcessTable table;
    private final Set<Integer> strangers;
    private final Set<Integer> others = new HashSet<>();
    private final Consumer<MacProcessTree> onClose;
    private int samples;

    MacProcessTree(int program, ProcessTable table, Set<Integer> older, Consumer<MacProcessTree> onClose) {
        this.program = program;
        this.table = table;
        this.strangers = older;
        this.onClose = onClose;
    }

    @Override
    public int program() {
        return program;
    }

    @Override
    public int session() {
        return program;
    }

    @Override
    public synchronized ChildProcess.Sample sample() {
        if (++samples % SAMPLES_PER_SEARCH == 0) {
            search();
        }
        List<ProcessTable.Use> uses = Stream.concat(Stream.of(program), others.stream())
                .flatMap(pid -> table.use(pid).stream())
                .toList();
        return new ChildProcess.Sample(
                uses.isEmpty()
                        ? OptionalLong.empty()
                        : OptionalLong.of(uses.stream()
                                        .mapToLong(ProcessTable.Use::cpuMicros)
                                        .sum()
                                / 1000),
                uses.stream().mapToLong(ProcessTable.Use::residentBytes).sum() / 1024);
    }

    @Override
    public long peakKb(WaitResult reaped) {
        return reaped.maxResident() / 1024;
    }

    /** Again and again, as a process may fork while it is being ended. */
    @Override
    public synchronized long close() {
        long cpuMicros = 0;
        Set<Integer> ended = new HashSet<>();
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            search();
            if (ended.containsAll(others)) {
                break;
            }
            for (int pid : others) {
                if (ended.add(pid)) {
                    cpuMicros += table.use(pid).map(ProcessTable.Use::cpuMicros).orElse(0L);
                    Libc.kill(pid, Libc.SIGKILL);
                }
            }
        }
        onClose.accept(this);
        return cpuMicros;
    }

    private void search() {
        Set<Integer> all = table.all();
        // The number of a process that has gone may come back as another's.
        others.retainAll(all);
        strangers.retainAll(all);
        Deque<Integer> parents = new ArrayDeque<>(others);
        if (all.remove(program)) {
            parents.add(program);
        }
        for (int pid : all) {
            if (!strangers.contains(pid) && !others.contains(pid)) {
                if (Libc.getsid(pid) == program || table.isMarked(pid, program)) {
                    others.add(pid);
                    parents.add(pid);
                }
            }
        }
        while (!parents.isEmpty()) {
            table.children(parents.poll()).stream().filter(others::add).forEach(parents::add);
        }
    }
}
