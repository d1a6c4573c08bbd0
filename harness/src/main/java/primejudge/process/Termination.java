package primejudge.process;

import java.util.Optional;
import primejudge.support.system.Host;

/**
 * How a process ended.
 *
 * @param signal the signal that ended it, or 0
 * @param exceeded the limit that it exceeded, whether or not it had to be killed
 * @param standardError clipped to its start and end if it is long
 */
public record Termination(int exitCode, int signal, Optional<Limit> exceeded, Usage usage, String standardError) {
    public enum Limit {
        TIME,
        WALL,
        MEMORY,
        OUTPUT
    }

    public boolean succeeded() {
        return exitCode == 0 && signal == 0 && exceeded.isEmpty();
    }

    /** Whether it was ended by a signal or, on Windows, by an unhandled exception. */
    public boolean crashed() {
        return signal != 0 || WindowsStatus.isCrash(exitCode);
    }

    /** Returns a text such as "exit status 3", or the crash's name and most common cause. */
    public String describe() {
        return switch (signal) {
            case 0 -> WindowsStatus.describe(exitCode);
            case 1 -> "SIGHUP";
            case 2 -> "SIGINT";
            case 4 -> "SIGILL (an illegal instruction, or a function that does not return its value)";
            case 5 -> "SIGTRAP";
            case 6 -> "SIGABRT (abort, or a failed assertion)";
            case 7, 10 -> signal == (Host.MAC ? 10 : 7) ? "SIGBUS (a bad memory access)" : "signal " + signal;
            case 8 -> "SIGFPE (division by zero)";
            case 9 -> "SIGKILL";
            case 11 -> "SIGSEGV (a bad memory access, or a stack overflow)";
            case 13 -> "SIGPIPE (writing to a closed pipe)";
            case 14 -> "SIGALRM";
            case 15 -> "SIGTERM";
            default -> "signal " + signal;
        };
    }
}
