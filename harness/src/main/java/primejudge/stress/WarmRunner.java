package primejudge.stress;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import primejudge.build.Cache;
import primejudge.build.Scratch;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Limits;
import primejudge.process.Usage;
import primejudge.process.portable.PortableSpawner;
import primejudge.run.Invocation;
import primejudge.run.Outcome;
import primejudge.run.Runner;
import primejudge.support.system.Host;
import primejudge.support.system.Shutdown;

/** Runs Java in one worker JVM. Other languages, and any run that crashes or overruns there, get a real process. */
final class WarmRunner implements Runner, AutoCloseable {
    /** A new worker now and then frees whatever programs have left behind in the JDK. */
    private static final int RUNS_PER_WORKER = 20_000;

    private final List<String> command;
    private final Scratch home;
    private final ScheduledExecutorService guard = Executors.newSingleThreadScheduledExecutor();
    private volatile Process worker;
    private int runs;

    WarmRunner(JudgeProfile judge, long heapBytes, Cache cache) {
        home = cache.scratch();
        List<String> words = new ArrayList<>(List.of(
                Host.java().toString(),
                "-Xmx" + Math.max(16 << 20, heapBytes),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Xms16m",
                "-Dfile.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=US"));
        judge.javaFlags().stream().filter(flag -> flag.startsWith("-D")).forEach(words::add);
        words.addAll(List.of(
                "-cp",
                Path.of(System.getProperty("java.class.path")).toAbsolutePath().toString(),
                WorkerMain.class.getName(),
                Long.toString(judge.stackBytes())));
        command = words;
        Shutdown.first(this::stopWorker);
    }

    @Override
    public Outcome run(Invocation invocation, Path input, Path output) {
        return tryWarm(invocation, input, output, "", "")
                .orElseGet(() -> Runner.PROCESS.run(invocation, input, output));
    }

    /** Empty where the worker cannot say. A file of choices that is not wanted is an empty name. */
    Optional<Outcome> tryWarm(Invocation invocation, Path input, Path output, String replay, String record) {
        if (!invocation.program().language().jvm()) {
            return Optional.empty();
        }
        List<String> request = new ArrayList<>(List.of(
                invocation.program().folder().toString(),
                input.toAbsolutePath().toString(),
                output.toString(),
                replay,
                record));
        request.addAll(invocation.arguments());
        try {
            if (worker == null || ++runs % RUNS_PER_WORKER == 0) {
                stopWorker();
                Shutdown.pauseIfBegun();
                worker = PortableSpawner.builder(command, 0)
                        .directory(home.folder().toFile())
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
            }
            return Optional.of(ask(worker, request, invocation.limits(), output));
        } catch (IOException e) {
            stopWorker();
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        stopWorker();
        guard.shutdownNow();
        home.close();
    }

    private Outcome ask(Process asked, List<String> request, Limits limits, Path output) throws IOException {
        long start = System.nanoTime();
        Future<?> watch = guard.scheduleWithFixedDelay(
                () -> {
                    if (System.nanoTime() - start > limits.timeMillis() * 1_000_000
                            || output.toFile().length() > limits.outputBytes()) {
                        asked.destroyForcibly();
                    }
                },
                20,
                20,
                TimeUnit.MILLISECONDS);
        try {
            DataOutputStream out = new DataOutputStream(asked.getOutputStream());
            out.writeInt(request.size());
            for (String word : request) {
                out.writeUTF(word);
            }
            out.flush();
            int status = new DataInputStream(asked.getInputStream()).readInt();
            long millis = (System.nanoTime() - start) / 1_000_000;
            return new Outcome(
                    Outcome.Status.EXITED,
                    status,
                    status == 0 ? "" : "exit status " + status,
                    new Usage(millis, OptionalLong.empty(), millis, OptionalLong.empty()),
                    "");
        } finally {
            watch.cancel(false);
        }
    }

    private void stopWorker() {
        Process stopped = worker;
        worker = null;
        if (stopped != null) {
            stopped.descendants().forEach(ProcessHandle::destroyForcibly);
            stopped.destroyForcibly().onExit().join();
        }
    }
}
