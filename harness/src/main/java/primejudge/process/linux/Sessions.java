package primejudge.process.linux;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import primejudge.process.posix.Libc;
import primejudge.process.posix.WaitResult;
import primejudge.support.system.Shutdown;

/**
 * Tracks the active runs, each of which has its own session, and kills their orphans. The harness adopts all orphans,
 * so killing its adopted children until none is left kills a whole tree, however it forked or detached.
 */
final class Sessions {
    interface Starter {
        /** Returns the pid of the new session's leader. */
        int start() throws IOException;
    }

    private final int ownPid = Libc.getpid();
    private final int ownSession = Libc.getsid(0);
    private final boolean listsChildren = new File("/proc/" + ownPid + "/task/" + ownPid + "/children").exists();
    private final Set<Integer> open = ConcurrentHashMap.newKeySet();

    /**
     * Starts take the read lock and killing takes the write lock, so a session not yet in {@link #open} is never
     * killed.
     */
    private final ReentrantReadWriteLock startLock = new ReentrantReadWriteLock();

    Sessions() {
        Shutdown.first(this::killAll);
    }

    int open(Starter starter) throws IOException {
        startLock.readLock().lock();
        try {
            int session = starter.start();
            open.add(session);
            return session;
        } finally {
            startLock.readLock().unlock();
        }
    }

    /** The adopted processes of a run: its program, and the orphans that it has left. */
    List<Integer> members(int session) {
        List<Integer> members = new ArrayList<>();
        for (int pid : adopted()) {
            if (sessionOf(pid) == session) {
                members.add(pid);
            }
        }
        return members;
    }

    /** Kills the processes that remain after the program was reaped, and returns their CPU time in microseconds. */
    long close(int session) {
        long cpuMicros = 0;
        Libc.kill(-session, Libc.SIGKILL);
        if (!leftovers(session).isEmpty()) {
            startLock.writeLock().lock();
            try {
                cpuMicros = killLeftovers(session);
            } finally {
                startLock.writeLock().unlock();
            }
        }
        open.remove(session);
        return cpuMicros;
    }

    /** Never releases the lock, so that nothing more can start. */
    private void killAll() {
        startLock.writeLock().lock();
        if (!open.isEmpty()) {
            for (int session : open) {
                Libc.kill(-session, Libc.SIGKILL);
            }
            open.clear();
            killLeftovers(0);
        }
    }

    private long killLeftovers(int session) {
        long cpuMicros = 0;
        for (List<Integer> left = leftovers(session); !left.isEmpty(); left = leftovers(session)) {
            for (int pid : left) {
                boolean ours = sessionOf(pid) == session;
                if (Libc.kill(pid, Libc.SIGKILL) != 0) {
                    return cpuMicros;
                }
                try {
                    long used = WaitResult.await(pid).cpuMicros();
                    cpuMicros += ours ? used : 0;
                } catch (IOException e) {
                    // At shutdown the run's own thread may reap it first.
                }
            }
        }
        return cpuMicros;
    }

    /** Returns the adopted processes of this run and of finished runs, but not a browser or editor that we opened. */
    private List<Integer> leftovers(int session) {
        List<Integer> leftovers = new ArrayList<>();
        for (int pid : adopted()) {
            int run = sessionOf(pid);
            if (run > 0 && run != ownSession && (run == session || (!open.contains(run) && wasJudged(pid)))) {
                leftovers.add(pid);
            }
        }
        return leftovers;
    }

    private static boolean wasJudged(int pid) {
        return !Procfs.hasOurLimits(pid) || Procfs.runId(pid).isPresent();
    }

    /** The session of the run that started the process; negative if the process is gone. */
    private int sessionOf(int pid) {
        int session = Libc.getsid(pid);
        if (session < 0 || session == ownSession || open.contains(session)) {
            return session;
        }
        Optional<String> runId = Procfs.runId(pid);
        for (int run : open) {
            if (runId.equals(Optional.of(Integer.toString(run)))) {
                return run;
            }
        }
        return session;
    }

    private List<Integer> adopted() {
        // The kernel hands orphans to the first thread, which in a JVM starts nothing itself.
        return listsChildren
                ? Procfs.childrenOfThread(ownPid, Integer.toString(ownPid))
                : ProcessHandle.current()
                        .children()
                        .map(child -> (int) child.pid())
                        .toList();
    }
}
