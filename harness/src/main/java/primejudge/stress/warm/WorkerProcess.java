package primejudge.stress.warm;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import primejudge.problem.Limits;
import primejudge.process.portable.PortableSpawner;
import primejudge.stress.worker.Reply;
import primejudge.stress.worker.Request;
import primejudge.support.files.Folders;
import primejudge.support.system.Cancellation;
import primejudge.support.system.Descendants;
import primejudge.support.system.Shutdown;

/** One warm JVM, started on demand and restarted after it has ended. */
final class WorkerProcess {
    /** Restarting now and then frees whatever programs have leaked in the JDK. */
    private static final int RUNS_PER_JVM = 20_000;

    private static final int WATCHDOG_INTERVAL_MILLIS = 20;

    /** The time and output that a run may use before it is left to a real process. */
    private record Budget(long deadlineNanos, File output, long outputBytes) {
        boolean isExceeded() {
            return System.nanoTime() - deadlineNanos > 0 || output.length() > outputBytes;
        }
    }

    private final ProcessBuilder builder;
    private volatile Process process;
    private volatile Optional<Budget> budget = Optional.empty();
    private int runs;

    WorkerProcess(List<String> command, Map<String, String> variables, Path folder) {
        builder = PortableSpawner.builder(command, variables, 0)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    /**
     * Runs one request. Returns empty after a crash, or if the run takes half its time limit, since a warm run does not
     * include the JVM's start-up, or exceeds its output limit.
     */
    Optional<Reply> execute(Request request, Limits limits) {
        Cancellation.check();
        try {
            if (process == null || ++runs % RUNS_PER_JVM == 0) {
                start();
            }
            // Delete first: some file systems flush a file that is truncated and rewritten, which takes longer than a
            // run.
            Folders.delete(Path.of(request.output()));
            Process worker = process;
            Shutdown.blockIfShuttingDown();
            budget = Optional.of(new Budget(
                    System.nanoTime() + limits.timeMillis() * 1_000_000 / 2,
                    new File(request.output()),
                    limits.outputBytes()));
            request.writeTo(new DataOutputStream(worker.getOutputStream()));
            Reply reply = Reply.readFrom(new DataInputStream(worker.getInputStream()));
            if (reply.declined()) {
                stop();
                return Optional.of(reply);
            }
            return budget.filter(Budget::isExceeded).isPresent() ? Optional.empty() : Optional.of(reply);
        } catch (IOException e) {
            stop();
            return Optional.empty();
        } finally {
            budget = Optional.empty();
        }
    }

    void stop() {
        Process stopped = process;
        process = null;
        if (stopped != null) {
            Descendants.of(stopped).forEach(ProcessHandle::destroyForcibly);
            stopped.destroyForcibly().onExit().join();
        }
    }

    private void start() throws IOException {
        stop();
        Shutdown.blockIfShuttingDown();
        Process started = builder.start();
        process = started;
        Reply.readFrom(new DataInputStream(started.getInputStream()));
        Thread watchdog = new Thread(
                () -> {
                    while (started.isAlive()) {
                        LockSupport.parkNanos(WATCHDOG_INTERVAL_MILLIS * 1_000_000L);
                        if (budget.filter(Budget::isExceeded).isPresent() || Cancellation.isRequested()) {
                            started.destroyForcibly();
                        }
                    }
                },
                "worker watchdog");
        watchdog.setDaemon(true);
        watchdog.start();
    }
}
