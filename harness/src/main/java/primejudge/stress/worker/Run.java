package primejudge.stress.worker;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import primejudge.process.ClippedBytes;

/** One run of a program in the worker, from setting up its streams to running its shutdown hooks. */
final class Run {
    private static final int EXIT_STATUS_MASK = 0xFF;
    private static final int LINGER_MILLIS = 200;

    /** Unwinds a thread that has called exit, which in a real JVM would never return. */
    private static final class Exited extends Error {
        private static final long serialVersionUID = 1L;
    }

    /** Tells whether it has unflushed bytes, which a real JVM would lose at exit. */
    private static final class StandardOutput extends BufferedOutputStream {
        StandardOutput(OutputStream file) {
            super(file);
        }

        boolean holdsBytes() {
            return count > 0;
        }
    }

    final FileInputStream input;
    final FileOutputStream output;

    /**
     * Allows unsupported calls: a generator that is being shrunk decides no verdict, and must open its choice files.
     */
    final boolean isShrinkingGenerator;

    private final Request request;
    private final StandardOutput standardOutput;
    private final ClippedBytes errors = new ClippedBytes();
    private final List<Thread> shutdownHooks = new CopyOnWriteArrayList<>();
    private final AtomicBoolean exiting = new AtomicBoolean();
    private final CompletableFuture<Reply> reply = new CompletableFuture<>();

    Run(Request request, FileInputStream input, FileOutputStream output) {
        this.request = request;
        this.input = input;
        this.output = output;
        isShrinkingGenerator = !request.record().isEmpty();
        standardOutput = new StandardOutput(output);
    }

    Reply execute() throws InterruptedException {
        Charset charset = Charset.forName(
                System.getProperty("stdout.encoding", Charset.defaultCharset().name()));
        System.setIn(new BufferedInputStream(input));
        System.setOut(new PrintStream(standardOutput, true, charset));
        System.setErr(new PrintStream(errors.asStream(), true, charset));
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> crashed());
        Set<Thread> before = liveThreads();
        Thread main = new Thread(this::callMain, "main");
        main.start();
        // A program ends with its last thread, which may have been started by one that has ended already.
        for (Set<Thread> programThreads = Set.of(main); !programThreads.isEmpty(); ) {
            for (Thread thread : programThreads) {
                thread.join(LINGER_MILLIS);
            }
            Set<Thread> remaining = liveThreads();
            remaining.removeIf(thread -> thread.isDaemon() || before.contains(thread));
            if (reply.isDone() && programThreads.equals(remaining)) {
                break;
            }
            programThreads = remaining;
        }
        shutDown(0, true);
        Set<Thread> remaining = liveThreads();
        remaining.removeIf(thread -> before.contains(thread) || thread instanceof ForkJoinWorkerThread);
        if (!remaining.isEmpty() || !ForkJoinPool.commonPool().awaitQuiescence(LINGER_MILLIS, TimeUnit.MILLISECONDS)) {
            WorkerMain.decline("leaves threads running");
        }
        return reply.join();
    }

    void addShutdownHook(Thread hook) {
        if (exiting.get() || hook.getState() != Thread.State.NEW || shutdownHooks.contains(hook)) {
            WorkerMain.giveUp();
        }
        shutdownHooks.add(hook);
    }

    void exit(int status, boolean runHooks) {
        if (exiting.get() && !reply.isDone()) {
            WorkerMain.decline("exits while it is shutting down");
        }
        shutDown(status, runHooks);
        throw new Exited();
    }

    /** Closes the output: after a real exit nothing more is printed, not by a finally block either. */
    private void shutDown(int status, boolean runHooks) {
        if (exiting.getAndSet(true)) {
            return;
        }
        try {
            List<Thread> hooks = runHooks ? shutdownHooks : List.of();
            hooks.forEach(Thread::start);
            for (Thread hook : hooks) {
                hook.join();
            }
            if (standardOutput.holdsBytes()) {
                // How much is lost depends on the size of the JDK's own buffer.
                WorkerMain.decline("ends with output that was never flushed");
            }
            output.close();
        } catch (IOException | InterruptedException e) {
            WorkerMain.giveUp();
        }
        reply.complete(new Reply(false, status & EXIT_STATUS_MASK, errors.text()));
    }

    private void callMain() {
        try {
            Object arguments = request.arguments().toArray(new String[0]);
            new IsolatingClassLoader(Path.of(request.classes()))
                    .loadClass("Main")
                    .getMethod("main", String[].class)
                    .invoke(null, arguments);
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            crashed();
        }
    }

    private void crashed() {
        if (!reply.isDone()) {
            WorkerMain.giveUp();
        }
    }

    private static Set<Thread> liveThreads() {
        Thread[] threads = new Thread[2 * Thread.activeCount() + 8];
        return new HashSet<>(Arrays.asList(threads).subList(0, Thread.enumerate(threads)));
    }
}
