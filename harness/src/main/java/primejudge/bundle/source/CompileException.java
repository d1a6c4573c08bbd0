package primejudge.bundle.source;

/** A source does not compile or cannot be bundled. The message refers to the user's file names and lines. */
public final class CompileException extends Exception {
    private static final long serialVersionUID = 1L;

    public CompileException(String message) {
        super(message);
    }
}
