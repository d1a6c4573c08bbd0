package primejudge.build;

/** A source does not compile. The message is the compiler's, with the user's own file names and lines. */
public final class BuildFailure extends Exception {
    private static final long serialVersionUID = 1L;

    BuildFailure(String diagnostics) {
        super(diagnostics);
    }
}
