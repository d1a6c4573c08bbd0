package primejudge.process.supervision;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import primejudge.process.ChildProcess;
import primejudge.process.LaunchRequest;
import primejudge.process.ResourceLimits;
import primejudge.process.Spawner;
import primejudge.process.Termination;
import primejudge.process.Termination.Limit;
import primejudge.process.Usage;
import primejudge.support.UserError;
import primejudge.support.system.Cancellation;
import primejudge.support.system.Shutdown;

/** Starts a process, polls its usage and kills it when it exceeds a limit. */
public final class Supervisor {
    private static final int POLL_MILLIS = 10;

    /** Lets the caller adjust how the limits apply, as for an interactive run. Queried at every poll. */
    public interface RunContext {
        /** Output that counts against the limit but does not go to the request's output file. */
        default long otherOutputBytes() {
            return 0;
        }

        /** Waiting time that is not the process's fault, and so extends the wall time limit. */
        default long excusedMillis() {
            return 0;
        }

        /**
         * Time in which the process was certainly idle. It is left out of the wall time that CPU time is compared with.
         */
        default long idleMillis() {
            return 0;
        }

        /** Whether the result is no longer needed, so that the process can be killed. */
        default boolean abandoned() {
            return false;
        }
    }

    /** Makes {@link #await} kill the process at once. */
    public static final RunContext ABANDONED = new RunContext() {
        @Override
        public boolean abandoned() {
            return true;
        }
    };

    private final LaunchRequest request;
    private final ChildProcess child;
    private final long startNanos;
    private volatile long sampledCpuMillis;
    private long sampledAtMillis;
    private long cpuSeenAtMillis;
    private long sampledPeakKb;

    public Supervisor(LaunchRequest request) {
        this(request, Spawners.get());
    }

    Supervisor(LaunchRequest request, Spawner spawner) {
        this.request = request;
        try {
            child = spawner.spawn(request);
        } catch (IOException | Error e) {
            throw new UserError("cannot start " + request.command().get(0) + ": " + UserError.reason(e));
        }
        startNanos = System.nanoTime();
    }

    public static Termination run(LaunchRequest launch) {
        return new Supervisor(launch).await(new RunContext() {});
    }

    public ChildProcess child() {
        return child;
    }

    /** Returns the CPU time at the last poll. Thread-safe. */
    public long cpuMillis() {
        return sampledCpuMillis;
    }

    /** Returns when the process and everything that it started have ended. */
    public Termination await(RunContext context) {
        try {
            Optional<Limit> exceeded = Optional.empty();
            long wallMillis;
            ChildProcess.Exit exit;
            try {
                while (exceeded.isEmpty()
                        && !child.await(POLL_MILLIS)
                        && !context.abandoned()
                        && !Cancellation.isRequested()) {
                    exceeded = poll(context);
                }
                wallMillis = elapsedMillis();
            } finally {
                exit = child.finish();
            }
            Shutdown.blockIfShuttingDown();
            Cancellation.check();
            long cpuMillis = exit.cpuMillis().orElse(estimateCpuMillis(wallMillis, context));
            long peakKb = Math.max(sampledPeakKb, exit.peakKb().orElse(0));
            Usage usage = new Usage(
                    request.limits().chargedMillis(cpuMillis, wallMillis - context.idleMillis()),
                    exit.cpuMillis(),
                    wallMillis,
                    exit.peakKb().isPresent() ? OptionalLong.of(peakKb) : OptionalLong.empty());
            if (exceeded.isEmpty()) {
                exceeded = exceededLimit(usage.timeMillis(), peakKb, context);
            }
            return new Termination(exit.exitCode(), exit.signal(), exceeded, usage, exit.standardError());
        } catch (IOException | Error e) {
            // JNA reports failures of native code as Errors.
            throw new UserError("lost track of " + request.command().get(0) + ": " + UserError.reason(e));
        }
    }

    private Optional<Limit> poll(RunContext context) {
        long now = elapsedMillis();
        if (now - sampledAtMillis < POLL_MILLIS) {
            return Optional.empty();
        }
        ChildProcess.Sample sample = child.sample();
        sampledAtMillis = now;
        sampledPeakKb = Math.max(sampledPeakKb, sample.residentKb());
        if (sample.cpuMillis().isPresent()) {
            cpuSeenAtMillis = now;
            sampledCpuMillis = Math.max(sampledCpuMillis, sample.cpuMillis().getAsLong());
        }
        Optional<Limit> exceeded = exceededLimit(
                request.limits().chargedMillis(estimateCpuMillis(now, context), now - context.idleMillis()),
                sampledPeakKb,
                context);
        long overdue = now - request.limits().wallMillis() - context.excusedMillis();
        return exceeded.isEmpty() && overdue > 0 && overdue > child.starvedMillis()
                ? Optional.of(Limit.WALL)
                : exceeded;
    }

    /** Counts all wall time since the last CPU sample as CPU time, to avoid underestimating. */
    private long estimateCpuMillis(long now, RunContext context) {
        long sinceLastSample = now - cpuSeenAtMillis;
        return sampledCpuMillis + (sinceLastSample == 0 ? 0 : Math.max(0, sinceLastSample - context.idleMillis()));
    }

    private Optional<Limit> exceededLimit(long timeMillis, long peakKb, RunContext context) {
        ResourceLimits limits = request.limits();
        long written = request.output().map(file -> file.toFile().length()).orElse(0L);
        if (written + context.otherOutputBytes() > limits.outputBytes()) {
            return Optional.of(Limit.OUTPUT);
        }
        if (peakKb * 1024 > limits.memoryBytes()) {
            return Optional.of(Limit.MEMORY);
        }
        return timeMillis > limits.timeMillis() ? Optional.of(Limit.TIME) : Optional.empty();
    }

    private long elapsedMillis() {
        return (System.nanoTime() - startNanos + 500_000) / 1_000_000;
    }
}
