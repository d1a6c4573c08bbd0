package primejudge.process.macos;

import com.sun.jna.Native;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import primejudge.process.posix.Descriptor;
import primejudge.process.posix.Libc;
import primejudge.process.posix.PosixSpawner;
import primejudge.process.posix.ProcessTree;
import primejudge.support.system.JnaSetup;
import primejudge.support.system.Shutdown;

/**
 * The native spawner for macOS. A process does not inherit its parent's peak memory there, so the shell just execs it.
 */
public final class MacSpawner extends PosixSpawner {
    private final Darwin darwin;
    private final ProcessTable table;
    private final Set<MacProcessTree> running = ConcurrentHashMap.newKeySet();
    private boolean shuttingDown;

    MacSpawner(Darwin darwin, short spawnFlags) throws IOException {
        super(spawnFlags);
        this.darwin = darwin;
        table = new ProcessTable(darwin);
        Shutdown.first(this::killAll);
    }

    public static MacSpawner create() throws IOException {
        JnaSetup.prepare();
        return new MacSpawner(Native.load("c", Darwin.class), (short)
                (Darwin.POSIX_SPAWN_SETSIGMASK | Darwin.POSIX_SPAWN_SETSID | Darwin.POSIX_SPAWN_CLOEXEC_DEFAULT));
    }

    /** Needs no close-on-exec flag: with POSIX_SPAWN_CLOEXEC_DEFAULT a child inherits only what it is given. */
    @Override
    protected Descriptor.Pair pipe() throws IOException {
        int[] ends = new int[2];
        Libc.check(darwin.pipe(ends), "pipe");
        return Descriptor.Pair.of(ends);
    }

    @Override
    protected synchronized ProcessTree start(Shell shell, Descriptor errors) throws IOException {
        if (shuttingDown) {
            Shutdown.blockIfShuttingDown();
        }
        Set<Integer> older = table.all();
        MacProcessTree tree =
                new MacProcessTree(shell.start("exec \"$@\"\n", Optional.empty()), table, older, running::remove);
        running.add(tree);
        return tree;
    }

    private synchronized void killAll() {
        shuttingDown = true;
        for (MacProcessTree tree : running) {
            Libc.kill(-tree.session(), Libc.SIGKILL);
            tree.close();
        }
    }
}
