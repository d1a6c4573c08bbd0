package primejudge.bundle;

/** A source cannot be bundled for its target. The message points into the files that the user wrote. */
public final class CompileException extends Exception {
    private static final long serialVersionUID = 1L;

    CompileException(String message) {
        super(message);
    }
}
