package primejudge.spec.model;

/** Something that an input has a number of: the values of a row, the letters of a word, or repeated lines. */
public final class Sequence {
    public final int id;
    public final Expr count;

    /** What {@code i} is at its first member. */
    public final int firstIndex;

    public final SourceLine line;

    public Sequence(int id, Expr count, int firstIndex, SourceLine line) {
        this.id = id;
        this.count = count;
        this.firstIndex = firstIndex;
        this.line = line;
    }

    /** Returns the condition that the current member is the last one. */
    public Expr isAtEnd() {
        return new Expr.Index(this).plus(Expr.ONE).equalTo(count);
    }
}
