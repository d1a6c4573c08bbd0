package primejudge.process.posix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import primejudge.process.ChildProcess;
import primejudge.process.Environment;
import primejudge.process.LaunchRequest;
import primejudge.process.ResourceLimits;
import primejudge.process.Spawner;
import primejudge.support.system.JnaSetup;

/**
 * The base of the native spawners for Linux and macOS. A shell script sets the limits and opens the files, and wait4
 * reports the CPU time and peak memory.
 */
public abstract class PosixSpawner implements Spawner {
    /** Arguments: folder, input, output, stack KB, file blocks, CPU seconds, variables, a dash, the command. */
    private static final String SETUP_SCRIPT = "cd \"$1\" || exit\n"
            + "[ -z \"$2\" ] || exec <\"$2\"\n"
            + "[ -z \"$3\" ] || exec >\"$3\"\n"
            + "{ [ $4 = 0 ] || ulimit -s $4 || ulimit -s hard; ulimit -f $5; ulimit -t $6; ulimit -c 0; } 2>&-\n"
            + "shift 6\n"
            + "while [ \"$1\" != - ]; do export \"$1\"; shift; done; shift\n"
            + "export " + Environment.RUN_ID_VARIABLE + "=$$\n";

    /** Starts the shell for one request. */
    public interface Shell {
        /**
         * Returns the pid of the shell, which leads a new session. The script finds the program's command in "$@".
         *
         * @param descriptor3 becomes the shell's file descriptor 3
         */
        int start(String script, Optional<Descriptor> descriptor3) throws IOException;
    }

    private final PosixSpawn posix;

    protected PosixSpawner(short spawnFlags) throws IOException {
        if (!Set.of("amd64", "x86_64", "aarch64", "riscv64").contains(System.getProperty("os.arch"))) {
            throw new IOException("exact measurement supports only x86-64, ARM64 and RISC-V 64");
        }
        JnaSetup.prepare();
        posix = new PosixSpawn(Environment.forPrograms(), spawnFlags);
    }

    /** Creates a pipe, which other child processes must not inherit. */
    protected abstract Descriptor.Pair pipe() throws IOException;

    /** The shell writes to {@code errors} why it could not start the program. */
    protected abstract ProcessTree start(Shell shell, Descriptor errors) throws IOException;

    @Override
    public final ChildProcess spawn(LaunchRequest request) throws IOException {
        Descriptor[] childEnds = new Descriptor[4];
        Descriptor[] parentEnds = new Descriptor[3];
        try {
            for (int number = 0; number < parentEnds.length; number++) {
                boolean isFile = number == 0
                        ? request.input().isPresent()
                        : number == 1 && request.output().isPresent();
                if (!isFile) {
                    Descriptor.Pair pair = pipe();
                    childEnds[number] = number == 0 ? pair.reading() : pair.writing();
                    parentEnds[number] = number == 0 ? pair.writing() : pair.reading();
                }
            }
            ProcessTree tree = start(
                    (script, descriptor3) -> {
                        childEnds[3] = descriptor3.orElse(null);
                        int shell = posix.startShell(arguments(request, script), childEnds);
                        closeAll(childEnds);
                        return shell;
                    },
                    parentEnds[2]);
            return new PosixChild(tree, parentEnds[0], parentEnds[1], parentEnds[2]);
        } catch (IOException e) {
            closeAll(childEnds);
            closeAll(parentEnds);
            throw e;
        }
    }

    @Override
    public final String describe() {
        return "exact: CPU time and peak memory come from the kernel (wait4)";
    }

    /**
     * The kernel's limits are set higher than ours. They catch what happens between two polls or after the harness is
     * killed.
     */
    private static List<String> arguments(LaunchRequest request, String script) {
        ResourceLimits limits = request.limits();
        List<String> arguments = new ArrayList<>(List.of(
                "sh",
                "-c",
                SETUP_SCRIPT + script,
                "sh",
                request.folder().toAbsolutePath().toString(),
                pathOrEmpty(request.input()),
                pathOrEmpty(request.output()),
                Long.toString(limits.stackBytes() / 1024),
                Long.toString(limits.outputBytes() / 512 + 2048),
                // Only a backstop. The kernel counts it in clock ticks, which on a busy machine run ahead of the true
                // time.
                Long.toString((limits.timeMillis() + limits.overlapMillis()) * 3 / 2 / 1000 + 3)));
        request.variables().forEach((name, value) -> arguments.add(name + "=" + value));
        arguments.add("-");
        arguments.addAll(request.command());
        return arguments;
    }

    private static String pathOrEmpty(Optional<Path> file) {
        return file.isPresent() ? file.get().toAbsolutePath().toString() : "";
    }

    private static void closeAll(Descriptor[] descriptors) {
        for (Descriptor descriptor : descriptors) {
            if (descriptor != null) {
                descriptor.close();
            }
        }
    }
}
