package primejudge.process;

import java.util.OptionalLong;

/**
 * The resources that a run used. A value that was not measured is empty.
 *
 * @param timeMillis the time that counts against the limit
 */
public record Usage(long timeMillis, OptionalLong cpuMillis, long wallMillis, OptionalLong peakKb) {}
