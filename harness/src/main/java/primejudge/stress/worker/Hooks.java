package primejudge.stress.worker;

import java.io.FileDescriptor;
import java.io.IOException;

/**
 * Replacements for JDK calls that would affect the worker JVM itself. {@link IsolatingClassLoader} redirects to them.
 */
@SuppressWarnings("DoNotCallSuggester") // The calls are written into class files.
public final class Hooks {
    static volatile Run currentRun;

    private Hooks() {}

    public static void exit(int status) {
        currentRun.exit(status, true);
    }

    public static void exit(Runtime runtime, int status) {
        exit(status);
    }

    public static void halt(Runtime runtime, int status) {
        currentRun.exit(status, false);
    }

    public static void addShutdownHook(Runtime runtime, Thread hook) {
        currentRun.addShutdownHook(hook);
    }

    public static FileDescriptor in() throws IOException {
        return currentRun.input.getFD();
    }

    public static FileDescriptor out() throws IOException {
        return currentRun.output.getFD();
    }

    /** Called before each JDK call that could behave differently than in a separate JVM. */
    public static void unsupported(String member) {
        if (!currentRun.isShrinkingGenerator) {
            WorkerMain.decline("uses " + member);
        }
    }
}
