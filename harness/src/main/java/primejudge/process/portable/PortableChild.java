package primejudge.process.portable;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import primejudge.process.ChildProcess;
import primejudge.process.ClippedBytes;
import primejudge.process.linux.Procfs;
import primejudge.support.system.Descendants;
import primejudge.support.system.Host;

/** A process of {@link PortableSpawner}. */
final class PortableChild implements ChildProcess {
    /** Finding descendants scans all processes of the machine, so it is not done at every sample. */
    private static final int SAMPLES_PER_SEARCH = 5;

    private final Process process;
    private final String runId;
    private final Consumer<PortableChild> onFinish;
    private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();
    private final ClippedBytes errorText = new ClippedBytes();
    private final Thread errorReader;
    private int samples;

    PortableChild(Process process, String runId, Consumer<PortableChild> onFinish) {
        this.process = process;
        this.runId = runId;
        this.onFinish = onFinish;
        errorReader = errorText.drain(process.getErrorStream());
    }

    @Override
    public boolean await(int millis) throws IOException {
        try {
            return process.waitFor(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
    }

    @Override
    public Sample sample() {
        if (samples++ % SAMPLES_PER_SEARCH == 0) {
            descendants.addAll(Descendants.of(process));
        }
        long cpuMillis = cpuMillis(process.toHandle());
        long residentKb = Procfs.residentKb(process.pid());
        for (ProcessHandle descendant : descendants) {
            cpuMillis += cpuMillis(descendant);
            residentKb += Procfs.proportionalKb(descendant.pid());
        }
        // The JDK reports 0 for "unknown": on other systems, and on Linux for a process that has just ended.
        return new Sample(
                cpuMillis > 0 || residentKb > 0 ? OptionalLong.of(cpuMillis) : OptionalLong.empty(), residentKb);
    }

    @Override
    public Activity activity() {
        return Procfs.activity(Stream.concat(Stream.of(process.toHandle()), descendants.stream())
                .map(ProcessHandle::pid)
                .toList());
    }

    @Override
    public long starvedMillis() {
        return Procfs.runQueueMillis(process.pid());
    }

    @Override
    public Exit finish() throws IOException {
        killTree();
        onFinish.accept(this);
        try {
            int status = process.waitFor();
            // A descendant that escaped could hold the pipe open for ever.
            errorReader.join(2000);
            boolean signalled = !Host.WINDOWS && status > 128 && status < 160;
            return new Exit(
                    signalled ? 0 : status,
                    signalled ? status - 128 : 0,
                    OptionalLong.empty(),
                    OptionalLong.empty(),
                    errorText.text());
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
    }

    @Override
    public OutputStream input() {
        return process.getOutputStream();
    }

    @Override
    public InputStream output() {
        return process.getInputStream();
    }

    void killTree() {
        descendants.addAll(Descendants.of(process));
        // Use the handle, because Process.destroyForcibly would also close the pipes and lose unread output.
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        for (int round = 0; Host.LINUX && round < 100; round++) {
            List<ProcessHandle> sameRun = ProcessHandle.allProcesses()
                    .filter(other -> Procfs.runId(other.pid()).equals(Optional.of(runId)))
                    .toList();
            if (sameRun.isEmpty()) {
                break;
            }
            sameRun.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** Returns 0 on failure: on macOS the JDK can throw while processes start and end. */
    private static long cpuMillis(ProcessHandle handle) {
        try {
            return handle.info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
        } catch (RuntimeException e) {
            return 0;
        }
    }
}
