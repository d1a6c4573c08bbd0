package primejudge.support.windows;

import com.sun.jna.Pointer;
import java.util.Optional;
import primejudge.support.system.Host;
import primejudge.support.system.Shutdown;

/** A standard stream that is a Windows console. Text is passed as UTF-16, so the code page does not matter. */
public final class WindowsConsole {
    private static final int STANDARD_INPUT = -10;
    private static final int ESCAPE_SEQUENCES = 0x4;
    private static final int LINES_AND_ECHO = 0x2 | 0x4;
    private static final int UTF_8 = 65001;
    private static final int CHUNK = 8192;

    private final Pointer handle;
    private final int originalMode;

    private WindowsConsole(Pointer handle, int originalMode) {
        this.handle = handle;
        this.originalMode = originalMode;
    }

    /** Returns the console of standard input (0), output (1) or error (2), or empty if that stream is not one. */
    public static Optional<WindowsConsole> of(int descriptor) {
        return Win32.tryCall(() -> {
            Pointer handle = Win32.Kernel.GetStdHandle(STANDARD_INPUT - descriptor);
            int[] mode = new int[1];
            return Win32.Kernel.GetConsoleMode(handle, mode)
                    ? Optional.of(new WindowsConsole(handle, mode[0]))
                    : Optional.empty();
        });
    }

    /** Switches the console to UTF-8 for the output of other programs, until the harness exits. */
    public static void showUtf8() {
        of(1).ifPresent(console -> {
            int before = Win32.Kernel.GetConsoleOutputCP();
            Shutdown.last(() -> Win32.Kernel.SetConsoleOutputCP(before));
            Win32.Kernel.SetConsoleOutputCP(UTF_8);
        });
    }

    /**
     * Returns whether colours now work. Older consoles refuse; Wine's accepts, but then prints the sequences as text.
     */
    public boolean enableEscapeSequences() {
        return !Host.variable("WINECONFIGDIR").isPresent()
                && Win32.Kernel.SetConsoleMode(handle, originalMode | ESCAPE_SEQUENCES);
    }

    /** Turns off line input, which would truncate long lines, and echo. Ctrl-C still works. */
    public void disableLineMode() {
        Win32.Kernel.SetConsoleMode(handle, originalMode & ~LINES_AND_ECHO);
    }

    public void restoreMode() {
        Win32.Kernel.SetConsoleMode(handle, originalMode);
    }

    public void write(String text) {
        int[] done = new int[1];
        for (int at = 0; at < text.length(); at += done[0]) {
            int end = Math.min(text.length(), at + CHUNK);
            end -= end < text.length() && Character.isHighSurrogate(text.charAt(end - 1)) ? 1 : 0;
            if (!Win32.Kernel.WriteConsoleW(handle, text.substring(at, end).toCharArray(), end - at, done, null)
                    || done[0] == 0) {
                return;
            }
        }
    }

    /** Waits for input and returns it without splitting a surrogate pair. Returns an empty string at the end. */
    public String read() {
        char[] keys = new char[CHUNK];
        int[] done = new int[1];
        String text =
                Win32.Kernel.ReadConsoleW(handle, keys, keys.length, done, null) ? new String(keys, 0, done[0]) : "";
        return !text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1)) ? text + read() : text;
    }
}
