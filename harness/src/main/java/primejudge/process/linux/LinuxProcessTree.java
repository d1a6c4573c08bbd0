package primejudge.process.linux;

import java.util.List;
import java.util.OptionalLong;
import primejudge.process.ChildProcess;
import primejudge.process.posix.Descriptor;
import primejudge.process.posix.ProcessTree;
import primejudge.process.posix.WaitResult;

/** A run's processes on Linux, seen through /proc. */
final class LinuxProcessTree implements ProcessTree {
    private static final long SYS_PIDFD_OPEN = 434;

    /** Children are listed thread by thread, and a JVM has twenty: at every sample that took a fifth of a short case. */
    private static final long SEARCH_AMONG_THREADS_NANOS = 100_000_000;

    private final int program;
    private final int session;
    private final Sessions sessions;
    private List<Integer> tree;
    private long searchedAt = System.nanoTime();
    private boolean hasThreads;

    LinuxProcessTree(int program, int session, Sessions sessions) {
        this.program = program;
        this.session = session;
        this.sessions = sessions;
        tree = List.of(program);
    }

    @Override
    public int program() {
        return program;
    }

    @Override
    public int session() {
        return session;
    }

    @Override
    public ChildProcess.Sample sample() {
        List<Integer> members = tree();
        long cpuMillis = 0;
        long residentKb = 0;
        for (int member : members) {
            cpuMillis += Procfs.cpuMillis(member);
            residentKb += members.size() == 1 ? Procfs.residentKb(member) : Procfs.proportionalKb(member);
        }
        return new ChildProcess.Sample(OptionalLong.of(cpuMillis), residentKb);
    }

    @Override
    public long peakKb(WaitResult reaped) {
        return reaped.maxResident();
    }

    @Override
    public long close() {
        return sessions.close(session);
    }

    /** Closed on kernels before 5.3. */
    @Override
    public Descriptor exitNotice() {
        return new Descriptor((int) LinuxLibc.syscall(SYS_PIDFD_OPEN, program, 0));
    }

    @Override
    public ChildProcess.Activity activity() {
        return Procfs.activity(tree());
    }

    @Override
    public long starvedMillis() {
        return tree().stream().mapToLong(Procfs::runQueueMillis).max().orElse(0);
    }

    private List<Integer> tree() {
        hasThreads = hasThreads || Procfs.threads(program).length > 1;
        if (!hasThreads || System.nanoTime() - searchedAt > SEARCH_AMONG_THREADS_NANOS) {
            searchedAt = System.nanoTime();
            tree = sessions.members(session);
            if (!tree.contains(program)) {
                tree.add(program);
            }
            for (int i = 0; i < tree.size(); i++) {
                tree.addAll(Procfs.children(tree.get(i)));
            }
        }
        return tree;
    }
}
