package primejudge.check;

/** Excerpts of the answer and the output around their first difference. */
public record Difference(Excerpt expected, Excerpt actual) {}
