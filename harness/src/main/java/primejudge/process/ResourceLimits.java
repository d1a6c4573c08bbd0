package primejudge.process;

/**
 * The limits at which a process is killed.
 *
 * @param timeMillis CPU time, after subtracting the overlap
 * @param overlapMillis how much CPU time in excess of wall time is not counted, to allow for a JVM's JIT threads
 * @param wallMillis wall time, which stops a process that sleeps or waits
 * @param memoryBytes resident memory, including child processes
 * @param stackBytes the native stack size, or 0 to leave it unchanged
 */
public record ResourceLimits(
        long timeMillis, long overlapMillis, long wallMillis, long memoryBytes, long stackBytes, long outputBytes) {

    /** The time that counts against the limit. */
    public long chargedMillis(long cpuMillis, long elapsedMillis) {
        return cpuMillis - Math.min(overlapMillis, Math.max(0, cpuMillis - elapsedMillis));
    }
}
