package primejudge.process.windows;

import java.util.List;
import java.util.OptionalLong;
import primejudge.process.ChildProcess;

/** Turns what Windows says of a job into a run's figures. */
final class JobUsage {
    private static final long TICKS_PER_MILLI = 10_000;

    /** One process's working set, in bytes. Both may be 0 once it has ended. */
    record WorkingSet(long now, long peak) {}

    /** Times are in ticks of 100 ns. */
    interface Readings {
        /** Of all the job's processes, those that have ended included. */
        long jobTicks();

        long programTicks();

        /** Of every process that has been seen in the job. */
        List<WorkingSet> workingSets();
    }

    private final Readings readings;
    private long peakBytes;

    JobUsage(Readings readings) {
        this.readings = readings;
    }

    /** The memory is the most so far: of any one process, or of all together at one look. */
    ChildProcess.Sample sample() {
        long together = 0;
        for (WorkingSet set : readings.workingSets()) {
            together += set.now();
            peakBytes = Math.max(peakBytes, set.peak());
        }
        peakBytes = Math.max(peakBytes, together);
        long ticks = Math.max(readings.jobTicks(), readings.programTicks());
        return new ChildProcess.Sample(
                OptionalLong.of((ticks + TICKS_PER_MILLI - 1) / TICKS_PER_MILLI), peakBytes / 1024);
    }
}
