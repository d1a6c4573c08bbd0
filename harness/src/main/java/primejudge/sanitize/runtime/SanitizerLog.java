package primejudge.sanitize.runtime;

import java.io.PrintStream;
import primejudge.run.FindingLines;

/** Writes findings to standard error, one for each line of the bundle. */
public final class SanitizerLog implements Runnable {
    private static final int MAX_FINDINGS = 20;
    private static final int MAX_LINE = 0xFFFF;

    private static final PrintStream STANDARD_ERROR = System.err;
    private static final boolean[] REPORTED = new boolean[MAX_LINE + 1];
    private static final StringBuilder WRITTEN = new StringBuilder();
    private static int count;

    private SanitizerLog() {}

    /** Called before System.setErr. Loading this class is enough to keep the real stream. */
    public static void keepStandardError() {}

    static boolean wants(int line) {
        return !REPORTED[line] && count < MAX_FINDINGS;
    }

    /** Writes at once, since the program may be killed. The parts are joined to say what happened. */
    static synchronized void report(int line, String advice, Object... parts) {
        if (!wants(line)) {
            return;
        }
        REPORTED[line] = true;
        // Written as a stack frame, so that it is translated to the user's file and line like any other.
        StringBuilder text = new StringBuilder(FindingLines.MARK)
                .append("(Main.java:")
                .append(line)
                .append(")\t");
        for (Object part : parts) {
            text.append(part);
        }
        text.append('\t').append(advice).append('\n');
        WRITTEN.append(text);
        STANDARD_ERROR.print(text);
        STANDARD_ERROR.flush();
        if (count++ == 0) {
            repeatAtExit();
        }
    }

    /** Only the start and the end of a long standard error are kept, so a finding in its middle would be lost. */
    private static void repeatAtExit() {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(new SanitizerLog(), "sanitizer"));
        } catch (IllegalStateException alreadyExiting) {
            // Then the finding is near the end anyway.
        }
    }

    @Override
    public void run() {
        synchronized (SanitizerLog.class) {
            STANDARD_ERROR.print(WRITTEN);
            STANDARD_ERROR.flush();
        }
    }
}
