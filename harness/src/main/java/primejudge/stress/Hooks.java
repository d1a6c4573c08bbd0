package primejudge.stress;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;

/** What a program in the worker calls in place of the parts of the JDK that would reach the worker itself. */
public final class Hooks {
    /** The streams and the fate of the run under way. */
    static final class Run {
        final FileInputStream in;
        final FileOutputStream out;
        final CompletableFuture<Integer> status = new CompletableFuture<>();

        Run(FileInputStream in, FileOutputStream out) {
            this.in = in;
            this.out = out;
        }
    }

    static volatile Run current;

    private Hooks() {}

    /** Closes the output first: a real exit runs no finally block, so nothing more may be printed. */
    @SuppressWarnings("DoNotCallSuggester") // The calls are written into class files.
    public static void exit(int status) throws IOException {
        current.out.close();
        current.status.complete(status);
        throw new IllegalStateException("the program has exited");
    }

    public static void exit(Runtime runtime, int status) throws IOException {
        exit(status);
    }

    public static FileDescriptor in() throws IOException {
        return current.in.getFD();
    }

    public static FileDescriptor out() throws IOException {
        return current.out.getFD();
    }
}
