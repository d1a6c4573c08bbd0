package primejudge.problem;

/** The time, memory and output limits of one run. */
public record Limits(long timeMillis, long memoryBytes, long outputBytes) {}
