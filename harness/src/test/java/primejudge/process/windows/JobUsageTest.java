package primejudge.process.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Wine reports no CPU time, so the accounting is tested with fake counters. */
class JobUsageTest {
    private static final long MB = 1 << 20;

    private long jobTicks;
    private long programTicks;
    private List<JobUsage.WorkingSet> sets = List.of();
    private final JobUsage usage = new JobUsage(new JobUsage.Counters() {
        @Override
        public long jobTicks() {
            return jobTicks;
        }

        @Override
        public long programTicks() {
            return programTicks;
        }

        @Override
        public List<JobUsage.WorkingSet> workingSets() {
            return sets;
        }
    });

    @Test
    void timeIsTheLargerCounterAndIsRoundedUp() {
        programTicks = 15_625 * 10;
        assertThat(usage.sample().cpuMillis()).hasValue(16);
        jobTicks = 20_000_001;
        assertThat(usage.sample().cpuMillis()).hasValue(2001);
    }

    @Test
    void thePeakOutlivesItsProcess() {
        sets = List.of(new JobUsage.WorkingSet(MB, 600 * MB));
        usage.sample();
        sets = List.of(new JobUsage.WorkingSet(0, 0));
        assertThat(usage.sample().residentKb()).isEqualTo(600 << 10);
    }

    @Test
    void processesAddUpOnlyWhileTheyHoldMemoryTogether() {
        sets = List.of(new JobUsage.WorkingSet(0, 100 * MB), new JobUsage.WorkingSet(100 * MB, 100 * MB));
        assertThat(usage.sample().residentKb()).isEqualTo(100 << 10);
        sets = List.of(new JobUsage.WorkingSet(90 * MB, 100 * MB), new JobUsage.WorkingSet(90 * MB, 100 * MB));
        assertThat(usage.sample().residentKb()).isEqualTo(180 << 10);
    }
}
