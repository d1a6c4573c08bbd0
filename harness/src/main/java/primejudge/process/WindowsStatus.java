package primejudge.process;

import java.util.Locale;
import primejudge.support.system.Host;

/** Names the exit statuses of crashes on Windows, which has no signals and uses NTSTATUS codes outside 0 to 255. */
public final class WindowsStatus {
    public static final int STACK_OVERFLOW = 0xC00000FD;
    public static final int NO_MEMORY = 0xC0000017;
    private static final int BREAKPOINT = 0x80000003;
    private static final int CPP_EXCEPTION = 0xE06D7363;
    private static final int ABORT = 3;

    private WindowsStatus() {}

    /** Returns a text such as "exit status 2", or the crash's name. */
    public static String describe(int status) {
        if (!isCrash(status)) {
            return "exit status " + status + (Host.WINDOWS && status == ABORT ? " (abort, or a failed assertion)" : "");
        }
        String name =
                switch (status) {
                    case 0xC0000005 -> "access violation";
                    case STACK_OVERFLOW -> "stack overflow";
                    case 0xC0000094 -> "division by zero";
                    case 0xC0000095 -> "integer overflow in a division";
                    case 0xC000008E, 0xC0000090, 0xC0000091 -> "floating-point exception";
                    case 0xC000001D, 0xC0000096 -> "illegal instruction";
                    case 0xC0000374 -> "heap corruption";
                    case 0xC0000409 -> "fail-fast: abort, or a smashed stack";
                    case NO_MEMORY -> "out of memory";
                    case 0xC0000135 -> "a DLL is missing";
                    case 0xC0000139, 0xC000007B -> "a DLL on PATH is of the wrong version";
                    case 0xC0000142 -> "a DLL failed to start";
                    case 0xC000013A -> "Ctrl-C";
                    case BREAKPOINT -> "breakpoint";
                    case CPP_EXCEPTION -> "uncaught C++ exception";
                    default -> "crash";
                };
        return name + " (0x" + Integer.toHexString(status).toUpperCase(Locale.ROOT) + ")";
    }

    static boolean isCrash(int status) {
        return status >>> 24 == 0xC0 || status == BREAKPOINT || status == CPP_EXCEPTION;
    }
}
