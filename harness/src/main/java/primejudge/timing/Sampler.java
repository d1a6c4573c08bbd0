package primejudge.timing;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The main class of a sampled run: it starts the solution, and notes every few milliseconds where its threads are. Each
 * sample is written at once, so nothing is lost when the JVM exits or is killed.
 *
 * <p>A sample is a line of words: the milliseconds that it stands for, then {@code CLASS.METHOD:LINE} for each frame
 * from the innermost on. The line number is 0 outside the bundle.
 */
public final class Sampler implements Runnable {
    private static final int INTERVAL_MILLIS = 4;

    /** Walking the whole stack of a deep recursion would take longer than the program itself. */
    private static final int MAX_FRAMES = 100;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final String file;

    private Sampler(String file) {
        this.file = file;
    }

    /** The arguments are the file for the samples, and then the solution's own. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        Thread sampler = new Thread(new Sampler(arguments[0]), "sampler");
        sampler.setDaemon(true);
        sampler.start();
        Method main = Class.forName("Main").getMethod("main", String[].class);
        main.setAccessible(true);
        main.invoke(null, (Object) Arrays.copyOfRange(arguments, 1, arguments.length));
    }

    @Override
    public void run() {
        try (OutputStream out = new FileOutputStream(file)) {
            long last = System.nanoTime();
            while (true) {
                Thread.sleep(INTERVAL_MILLIS);
                ThreadInfo[] all = threads.dumpAllThreads(false, false, MAX_FRAMES);
                // A sample that had to wait, as for the garbage collector, stands for all that time.
                long now = System.nanoTime();
                for (ThreadInfo thread : all) {
                    if (thread.getThreadState() == Thread.State.RUNNABLE) {
                        out.write(describe((now - last) / 1_000_000, thread.getStackTrace())
                                .getBytes(StandardCharsets.UTF_8));
                    }
                }
                last = now;
            }
        } catch (IOException | InterruptedException stopped) {
            // The samples so far will do.
        }
    }

    /** Returns nothing for a thread of the JVM's own. It avoids "+", whose first use costs a JVM some 30 ms. */
    private static String describe(long millis, StackTraceElement[] frames) {
        StringBuilder line = new StringBuilder().append(millis);
        boolean isInSolution = false;
        for (StackTraceElement frame : frames) {
            boolean inBundle = frame.getModuleName() == null && "Main.java".equals(frame.getFileName());
            isInSolution |= inBundle;
            line.append(' ').append(frame.getClassName()).append('.').append(frame.getMethodName());
            line.append(':').append(inBundle ? Math.max(0, frame.getLineNumber()) : 0);
        }
        return isInSolution ? line.append('\n').toString() : "";
    }
}
