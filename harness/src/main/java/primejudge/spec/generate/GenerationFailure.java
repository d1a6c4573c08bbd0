package primejudge.spec.generate;

import primejudge.spec.model.SourceLine;

/** One attempt at an input has failed. It is thrown often, so it has no stack trace. */
final class GenerationFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The line of the description that could not be satisfied, or that asks for too many values. */
    final transient SourceLine line;

    final boolean isTooLarge;

    private GenerationFailure(SourceLine line, boolean isTooLarge) {
        super(null, null, false, false);
        this.line = line;
        this.isTooLarge = isTooLarge;
    }

    static GenerationFailure deadEnd(SourceLine line) {
        return new GenerationFailure(line, false);
    }

    static GenerationFailure tooLarge(SourceLine line) {
        return new GenerationFailure(line, true);
    }
}
