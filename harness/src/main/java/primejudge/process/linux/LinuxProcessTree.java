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

    /**
     * Children are listed per thread, and a JVM has twenty. Doing so at every sample took a fifth of a short case's
     * time.
     */
    private static final long THREADED_SEARCH_INTERVAL_NANOS = 100_000_000;

    private final int pid;
    private final int session;
    private final Sessions sessions;
    private List<Integer> tree;
    private long searchedAt = System.nanoTime();
    private boolean hasThreads;

    LinuxProcessTree(int pid, int session, Sessions sessions) {
        this.pid = pid;
        this.session = session;
        this.sessions = sessions;
        tree = List.of(pid);
    }

    @Override
    public int pid() {
        return pid;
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

    /** Returns a pidfd, or a closed descriptor on kernels before 5.3. */
    @Override
    public Descriptor exitDescriptor() {
        return new Descriptor((int) LinuxLibc.syscall(SYS_PIDFD_OPEN, pid, 0));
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
        hasThreads = hasThreads || Procfs.threads(pid).length > 1;
        if (!hasThreads || System.nanoTime() - searchedAt > THREADED_SEARCH_INTERVAL_NANOS) {
            searchedAt = System.nanoTime();
            tree = sessions.members(session);
            if (!tree.contains(pid)) {
                tree.add(pid);
            }
            for (int i = 0; i < tree.size(); i++) {
                tree.addAll(Procfs.children(tree.get(i)));
            }
        }
        return tree;
    }
}
