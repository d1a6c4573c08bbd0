package primejudge.process.windows;

import java.util.List;
import java.util.OptionalLong;
import primejudge.process.ChildProcess;

/** Computes a run's CPU time and peak memory from the counters of a job object. */
final class JobUsage {
    private static final long TICKS_PER_MILLI = 10_000;

    /** One process's working set, in bytes. Both may be 0 once it has ended. */
    record WorkingSet(long now, long peak) {}

    /** Times are in ticks of 100 ns. */
    interface Counters {
        /** The CPU time of all the job's processes, including those that have ended. */
        long jobTicks();

        long programTicks();

        /** The working set of every process that has been seen in the job. */
        List<WorkingSet> workingSets();
    }

    private final Counters counters;
    private long peakBytes;

    JobUsage(Counters counters) {
        this.counters = counters;
    }

    /** The memory is the peak so far: that of any one process, or the largest sum at any one sample. */
    ChildProcess.Sample sample() {
        long total = 0;
        for (WorkingSet set : counters.workingSets()) {
            total += set.now();
            peakBytes = Math.max(peakBytes, set.peak());
        }
        peakBytes = Math.max(peakBytes, total);
        long ticks = Math.max(counters.jobTicks(), counters.programTicks());
        return new ChildProcess.Sample(
                OptionalLong.of((ticks + TICKS_PER_MILLI - 1) / TICKS_PER_MILLI), peakBytes / 1024);
    }
}
