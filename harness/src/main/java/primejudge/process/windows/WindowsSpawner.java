package primejudge.process.windows;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import primejudge.process.ChildProcess;
import primejudge.process.Environment;
import primejudge.process.LaunchRequest;
import primejudge.process.Spawner;
import primejudge.support.files.Retry;
import primejudge.support.system.JnaSetup;
import primejudge.support.system.Shutdown;
import primejudge.support.system.WindowsCommand;

/**
 * The native spawner for Windows. The program starts suspended, is put into its own job object, and is then resumed.
 */
public final class WindowsSpawner implements Spawner {
    /** An error mode that children inherit. Without it, a crash or a missing DLL would wait on a dialog box. */
    private static final int NO_ERROR_DIALOGS = 0x8003;

    private static final int SUSPENDED = 0x4;

    /** So that Ctrl-C reaches only the harness, and never looks like a crash. */
    private static final int NEW_PROCESS_GROUP = 0x200;

    private static final int UNICODE_ENVIRONMENT = 0x400;
    private static final int EXTENDED_STARTUP = 0x80000;
    private static final long USE_STANDARD_HANDLES = 0x100;
    private static final long HANDLE_LIST = 0x20002;
    private static final int ATTRIBUTE_LIST_BYTES = 256;

    private final Set<Job> running = new HashSet<>();

    public WindowsSpawner() throws IOException {
        if (!Set.of("amd64", "aarch64").contains(System.getProperty("os.arch"))) {
            throw new IOException("exact measurement needs a 64-bit JDK");
        }
        JnaSetup.prepare();
        Kernel32.SetErrorMode(NO_ERROR_DIALOGS);
        Shutdown.first(this::killAll);
    }

    @Override
    public ChildProcess spawn(LaunchRequest request) throws IOException {
        Handle[] childEnds = new Handle[3];
        Handle[] parentEnds = new Handle[3];
        Job job = new Job();
        try {
            List<Optional<Path>> files = List.of(request.input(), request.output(), Optional.empty());
            for (int number = 0; number < childEnds.length; number++) {
                if (files.get(number).isPresent()) {
                    childEnds[number] = Handle.open(files.get(number).get(), number > 0);
                } else {
                    Handle.Pair pipe = Handle.pipe();
                    childEnds[number] = number == 0 ? pipe.reading() : pipe.writing();
                    parentEnds[number] = number == 0 ? pipe.writing() : pipe.reading();
                }
            }
            Shutdown.blockIfShuttingDown();
            start(request, childEnds, job);
            return new WindowsChild(job, parentEnds[0], parentEnds[1], parentEnds[2], this::release);
        } catch (IOException e) {
            closeAll(parentEnds);
            job.kill();
            release(job);
            throw e;
        } finally {
            closeAll(childEnds);
        }
    }

    @Override
    public String describe() {
        return "exact: CPU time and peak memory come from a job object";
    }

    /** Synchronized, so that the clean-up after Ctrl-C never misses a process that is not yet in its job. */
    private synchronized void start(LaunchRequest request, Handle[] standard, Job job) throws IOException {
        running.add(job);
        long[] created = create(
                request, new long[] {standard[0].inheritable(), standard[1].inheritable(), standard[2].inheritable()});
        try {
            job.assign(created[0], (int) created[2]);
            Kernel32.check(Kernel32.ResumeThread(created[1]) != -1, "ResumeThread");
        } finally {
            Kernel32.CloseHandle(created[1]);
        }
    }

    /** Returns the process handle, thread handle and pid. The process inherits only the three given handles. */
    private static long[] create(LaunchRequest request, long[] standard) throws IOException {
        WindowsCommand command = WindowsCommand.of(request.command());
        Map<String, String> variables = Environment.forPrograms();
        variables.putAll(request.variables());
        variables.putAll(command.variables());
        StringBuilder environment = new StringBuilder();
        variables.forEach((name, value) ->
                environment.append(name).append('=').append(value).append('\0'));
        try (Memory attributes = new Memory(ATTRIBUTE_LIST_BYTES);
                Memory inherited = new Memory((long) standard.length * Long.BYTES)) {
            inherited.write(0, standard, 0, standard.length);
            Kernel32.check(
                    Kernel32.InitializeProcThreadAttributeList(attributes, 1, 0, new long[] {attributes.size()}),
                    "InitializeProcThreadAttributeList");
            try {
                Kernel32.check(
                        Kernel32.UpdateProcThreadAttribute(
                                attributes, 0, HANDLE_LIST, inherited, inherited.size(), 0, 0),
                        "UpdateProcThreadAttribute");
                // STARTUPINFOEXW: its size, the flags at byte 60, the three handles at 80, then the attributes.
                long[] startup = new long[14];
                startup[0] = (long) startup.length * Long.BYTES;
                startup[7] = USE_STANDARD_HANDLES << 32;
                System.arraycopy(standard, 0, startup, 10, standard.length);
                startup[13] = Pointer.nativeValue(attributes);
                return Retry.whileLocked(() -> {
                    long[] created = new long[3];
                    Kernel32.check(
                            Kernel32.CreateProcessW(
                                    0,
                                    Kernel32.wide(command.line()),
                                    0,
                                    0,
                                    true,
                                    SUSPENDED | NEW_PROCESS_GROUP | UNICODE_ENVIRONMENT | EXTENDED_STARTUP,
                                    Kernel32.wide(environment.toString()),
                                    Kernel32.wide(
                                            request.folder().toAbsolutePath().toString()),
                                    startup,
                                    created),
                            "CreateProcess");
                    return created;
                });
            } finally {
                Kernel32.DeleteProcThreadAttributeList(attributes);
            }
        }
    }

    private synchronized void release(Job job) {
        running.remove(job);
        job.close();
    }

    private synchronized void killAll() {
        running.forEach(Job::kill);
    }

    private static void closeAll(Handle[] handles) {
        Stream.of(handles).filter(Objects::nonNull).forEach(Handle::close);
    }
}
