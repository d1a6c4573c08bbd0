package primejudge.check;

/** The answer and the output around the place where they part. */
public record Difference(Excerpt expected, Excerpt actual) {}
