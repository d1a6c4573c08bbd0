package primejudge.process;

import java.util.OptionalLong;

/**
 * What a run used. A figure that was not measured is absent.
 *
 * @param timeMillis what counts against the time limit
 */
public record Usage(long timeMillis, OptionalLong cpuMillis, long wallMillis, OptionalLong peakKb) {}
