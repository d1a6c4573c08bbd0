package primejudge.process;

/**
 * When a process is stopped.
 *
 * @param timeMillis CPU time, after the discount
 * @param overlapMillis the most CPU time that is forgiven because it ran beside the program: a JVM's compilers
 * @param wallMillis the backstop for a process that sleeps or waits
 * @param memoryBytes resident, children included
 * @param stackBytes the native stack; 0 leaves it alone
 */
public record ResourceLimits(
        long timeMillis, long overlapMillis, long wallMillis, long memoryBytes, long stackBytes, long outputBytes) {

    /** The time that counts against the limit. */
    public long chargedMillis(long cpuMillis, long elapsedMillis) {
        return cpuMillis - Math.min(overlapMillis, Math.max(0, cpuMillis - elapsedMillis));
    }
}
