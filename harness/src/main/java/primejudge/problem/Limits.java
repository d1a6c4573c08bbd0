package primejudge.problem;

/** What one run of one program may use. */
public record Limits(long timeMillis, long memoryBytes, long outputBytes) {}
