package primejudge.stress.warm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.compile.Program;
import primejudge.process.Termination;
import primejudge.process.Usage;
import primejudge.run.Invocation;
import primejudge.run.RunResult;
import primejudge.stress.worker.Reply;
import primejudge.stress.worker.Request;
import primejudge.stress.worker.WorkerMain;
import primejudge.support.files.DiskSpace;
import primejudge.support.path.PathNames;
import primejudge.support.system.Host;
import primejudge.support.system.Shutdown;
import primejudge.support.terminal.Messages;
import primejudge.support.text.Quantities;

/**
 * Runs Java in warm JVMs, one for each set of flags. A run that they cannot reproduce faithfully is left to the caller.
 */
public final class WarmRunner implements AutoCloseable {
    /** The memory that a JVM needs besides its heap. If a judge allows less for it, the heap is reduced. */
    private static final long JVM_OVERHEAD_BYTES = 64 * Quantities.MB;

    private static final long MIN_HEAP_BYTES = 16 * Quantities.MB;

    private final Scratch scratch;
    private final Messages messages;
    private final Map<List<String>, WorkerProcess> workers = new ConcurrentHashMap<>();
    private final Set<Path> declined = new HashSet<>();

    public WarmRunner(Cache cache, Messages messages) {
        scratch = cache.scratch();
        this.messages = messages;
        Shutdown.first(() -> workers.values().forEach(WorkerProcess::stop));
    }

    @Override
    public void close() {
        workers.values().forEach(WorkerProcess::stop);
        scratch.close();
    }

    /** Runs the program in a warm JVM. Returns empty if a real process is needed. */
    public Optional<RunResult> run(Invocation invocation, Path input, Path output) {
        return declined.contains(invocation.program().folder())
                ? Optional.empty()
                : run(invocation, input, output, "", "");
    }

    /** Also passes the files for replaying and recording a generator's choices, as described in {@link Request}. */
    public Optional<RunResult> run(Invocation invocation, Path input, Path output, String replay, String record) {
        Program program = invocation.program();
        Request request = new Request(
                program.folder().toString(),
                input.toAbsolutePath().toString(),
                output.toString(),
                replay,
                record,
                invocation.arguments());
        DiskSpace disk = new DiskSpace(scratch.folder());
        long start = System.nanoTime();
        Optional<Reply> reply = workerFor(invocation).flatMap(worker -> worker.execute(request, invocation.limits()));
        long millis = Math.min(
                (System.nanoTime() - start) / 1_000_000, invocation.limits().timeMillis() / 2);
        disk.requireRoom();
        if (reply.isPresent() && reply.get().declined() && declined.add(program.folder())) {
            messages.note(PathNames.display(program.source()) + " "
                    + reply.get().text() + ", so it runs in real processes, which is slower.");
        }
        Usage usage = new Usage(millis, OptionalLong.empty(), millis, OptionalLong.empty());
        return reply.filter(done -> !done.declined())
                .map(done -> RunResult.of(
                        invocation, new Termination(done.status(), 0, Optional.empty(), usage, done.text())));
    }

    /**
     * Returns the worker with the program's own JVM flags; empty unless its command is "java FLAGS -cp CLASSES Main".
     */
    private Optional<WorkerProcess> workerFor(Invocation invocation) {
        Program program = invocation.program();
        if (!program.language().jvm()) {
            return Optional.empty();
        }
        long limit = invocation.limits().memoryBytes();
        long heap = Math.min(limit, invocation.resourceLimits().memoryBytes() - JVM_OVERHEAD_BYTES);
        List<String> own = program.command(limit, List.of());
        int flagsEnd = program.classPathOptionIn(own);
        if (heap < MIN_HEAP_BYTES
                || !own.get(0).equals(Host.java().toString())
                || flagsEnd < 0
                || !own.get(own.size() - 1).equals("Main")) {
            return Optional.empty();
        }
        List<String> command = new ArrayList<>(own.subList(0, flagsEnd));
        command.addAll(List.of(
                "-Xms" + MIN_HEAP_BYTES,
                "-Xmx" + heap / 1024 + "k",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                Host.classPath(),
                WorkerMain.class.getName()));
        return Optional.of(workers.computeIfAbsent(
                command, words -> new WorkerProcess(words, program.environment(), scratch.folder())));
    }
}
