package primejudge.process.linux;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import primejudge.process.Bounds;
import primejudge.process.Child;
import primejudge.process.Environment;
import primejudge.process.Launch;
import primejudge.process.Spawner;

/**
 * The exact way: CPU time and peak memory come from wait4.
 *
 * <p>A process spawned straight from a JVM inherits the JVM's peak memory. So a small shell forks the program and
 * exits, and the harness, being a subreaper, adopts it. The fork waits at a gate until the shell is gone, or else the
 * shell might reap a quick program and take its figures along.
 */
public final class LinuxSpawner implements Spawner {
    /** Arguments: folder, input, output, stack KB, file blocks, CPU seconds, variables, a dash, the command. */
    private static final String SCRIPT = "cd \"$1\" || exit\n"
            + "[ -z \"$2\" ] || exec <\"$2\"\n"
            + "[ -z \"$3\" ] || exec >\"$3\"\n"
            + "{ [ $4 = 0 ] || ulimit -s $4; ulimit -f $5; ulimit -t $6; ulimit -c 0; } 2>&-\n"
            + "shift 6\n" + "while [ \"$1\" != - ]; do export \"$1\"; shift; done; shift\n"
            + "export " + Environment.RUN_MARK + "=$$\n"
            + "exec 4<&0\n"
            + "{ read gate <&3 && exec \"$@\" <&4 3<&- 4<&-; } &\n"
            + "echo $! >&3\n";

    private static final int PR_SET_CHILD_SUBREAPER = 36;

    private final PosixSpawn posix;
    private final Sessions sessions;

    public LinuxSpawner() throws IOException {
        if (!Set.of("amd64", "aarch64", "riscv64").contains(System.getProperty("os.arch"))) {
            throw new IOException("the exact way knows only amd64, aarch64 and riscv64");
        }
        JnaSetup.prepare();
        Libc.check(Libc.prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0), "becoming a subreaper");
        posix = new PosixSpawn(Environment.forPrograms());
        sessions = new Sessions();
    }

    @Override
    public Child spawn(Launch launch) throws IOException {
        Descriptor[] theirs = new Descriptor[4];
        Descriptor[] ours = new Descriptor[4];
        try {
            for (int number = 0; number < 4; number++) {
                boolean isFile = number == 0
                        ? launch.input().isPresent()
                        : number == 1 && launch.output().isPresent();
                if (!isFile) {
                    Descriptor.Pair pair = number == 3 ? Descriptor.socket() : Descriptor.pipe();
                    theirs[number] = number == 0 ? pair.reading() : pair.writing();
                    ours[number] = number == 0 ? pair.writing() : pair.reading();
                }
            }
            int session = sessions.open(() -> posix.shell(arguments(launch), theirs));
            closeAll(theirs);
            try (Descriptor gate = ours[3]) {
                return release(session, gate, ours);
            } catch (IOException e) {
                sessions.close(session);
                throw e;
            }
        } catch (IOException e) {
            closeAll(theirs);
            closeAll(ours);
            throw e;
        }
    }

    private Child release(int session, Descriptor gate, Descriptor[] ours) throws IOException {
        int shellStatus = Reaped.await(session).status();
        byte[] reply = new byte[256];
        if (shellStatus != 0) {
            throw new IOException(text(reply, ours[2].read(reply, reply.length)));
        }
        int pid = Integer.parseInt(text(reply, gate.read(reply, reply.length)));
        gate.write(new byte[] {'\n'});
        return new LinuxChild(pid, session, sessions, ours[0], ours[1], ours[2]);
    }

    @Override
    public String describe() {
        return "exact: CPU time and peak memory come from the kernel (wait4)";
    }

    /** The kernel's limits lie beyond the bounds: they catch what runs between two polls or outlives a killed harness. */
    private static List<String> arguments(Launch launch) {
        Bounds bounds = launch.bounds();
        List<String> arguments = new ArrayList<>(List.of(
                "sh",
                "-c",
                SCRIPT,
                "sh",
                launch.folder().toAbsolutePath().toString(),
                pathOrEmpty(launch.input()),
                pathOrEmpty(launch.output()),
                Long.toString(bounds.stackBytes() / 1024),
                Long.toString(bounds.outputBytes() / 512 + 2048),
                Long.toString((bounds.timeMillis() + bounds.overlapMillis()) / 1000 + 3)));
        launch.variables().forEach((name, value) -> arguments.add(name + "=" + value));
        arguments.add("-");
        arguments.addAll(launch.command());
        return arguments;
    }

    private static String pathOrEmpty(Optional<Path> file) {
        return file.isPresent() ? file.get().toAbsolutePath().toString() : "";
    }

    private static String text(byte[] bytes, int count) {
        return new String(bytes, 0, count, StandardCharsets.UTF_8).strip();
    }

    private static void closeAll(Descriptor[] descriptors) {
        for (Descriptor descriptor : descriptors) {
            if (descriptor != null) {
                descriptor.close();
            }
        }
    }
}
