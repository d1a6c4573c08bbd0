package primejudge.stress.worker;

import java.io.FileDescriptor;
import java.io.IOException;

/** What a program in the worker calls in place of the parts of the JDK that would reach the worker itself. */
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

    /** Stands before each use of the JDK whose effect could differ from that in a JVM of the program's own. */
    public static void unsupported(String member) {
        if (!currentRun.isShrinkingGenerator) {
            WorkerMain.decline("uses " + member);
        }
    }
}
