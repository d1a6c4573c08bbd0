package primejudge.process.linux;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import primejudge.process.posix.Descriptor;
import primejudge.process.posix.Libc;
import primejudge.process.posix.PosixSpawner;
import primejudge.process.posix.ProcessTree;
import primejudge.process.posix.WaitResult;

/**
 * The native spawner for Linux. A process spawned directly from a JVM inherits the JVM's peak memory, so a shell forks
 * the program and exits, and the harness adopts it as a subreaper. The forked process waits on a socket (the "gate")
 * until the shell is gone. Otherwise the shell might reap a quick program, and its usage would be lost.
 */
public final class LinuxSpawner extends PosixSpawner {
    private static final String FORK_SCRIPT =
            "exec 4<&0\n{ read gate <&3 && exec \"$@\" <&4 3<&- 4<&-; } &\necho $! >&3\n";
    private static final short CLEAR_SIGNAL_MASK = 0x08;
    private static final short NEW_SESSION = 0x80;
    private static final int PR_SET_CHILD_SUBREAPER = 36;
    private static final int UNIX_DOMAIN = 1;
    private static final int STREAM = 1;

    private final Sessions sessions;

    public LinuxSpawner() throws IOException {
        super((short) (CLEAR_SIGNAL_MASK | NEW_SESSION));
        Libc.check(LinuxLibc.prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0), "becoming a subreaper");
        sessions = new Sessions();
    }

    @Override
    protected Descriptor.Pair pipe() throws IOException {
        int[] ends = new int[2];
        Libc.check(LinuxLibc.pipe2(ends, LinuxLibc.CLOSE_ON_EXEC), "pipe2");
        return Descriptor.Pair.of(ends);
    }

    @Override
    protected ProcessTree start(Shell shell, Descriptor errors) throws IOException {
        int[] ends = new int[2];
        Libc.check(LinuxLibc.socketpair(UNIX_DOMAIN, STREAM | LinuxLibc.CLOSE_ON_EXEC, 0, ends), "socketpair");
        try (Descriptor gate = new Descriptor(ends[0])) {
            int session = sessions.open(() -> shell.start(FORK_SCRIPT, Optional.of(new Descriptor(ends[1]))));
            try {
                if (WaitResult.await(session).status() != 0) {
                    throw new IOException(lineFrom(errors));
                }
                int program = Integer.parseInt(lineFrom(gate));
                gate.write(new byte[] {'\n'});
                return new LinuxProcessTree(program, session, sessions);
            } catch (IOException e) {
                sessions.close(session);
                throw e;
            }
        }
    }

    private static String lineFrom(Descriptor source) throws IOException {
        byte[] bytes = new byte[256];
        return new String(bytes, 0, source.read(bytes, bytes.length), StandardCharsets.UTF_8).strip();
    }
}
