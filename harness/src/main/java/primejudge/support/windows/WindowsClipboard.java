package primejudge.support.windows;

import com.sun.jna.Pointer;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Copies text to the Windows clipboard, which keeps it after the harness exits. */
public final class WindowsClipboard {
    private static final int UNICODE_TEXT = 13;
    private static final int MOVEABLE = 0x2;

    private WindowsClipboard() {}

    public static boolean isAvailable() {
        return Win32.tryCall(() -> Optional.of(true)).isPresent();
    }

    /** Returns whether it succeeded. */
    public static boolean copy(String text) {
        return Win32.tryCall(() -> Optional.of(open() && setText((text + '\0').toCharArray())))
                .orElse(false);
    }

    /** Retries, since another program may have the clipboard open for a moment. */
    private static boolean open() {
        for (int tries = 0; tries < 50; tries++) {
            if (Win32.User.OpenClipboard(null)) {
                return true;
            }
            LockSupport.parkNanos(20_000_000);
        }
        return false;
    }

    private static boolean setText(char[] text) {
        try {
            Pointer memory = Win32.Kernel.GlobalAlloc(MOVEABLE, new Pointer((long) text.length * Character.BYTES));
            Win32.Kernel.GlobalLock(memory).write(0, text, 0, text.length);
            Win32.Kernel.GlobalUnlock(memory);
            return Win32.User.EmptyClipboard() && Win32.User.SetClipboardData(UNICODE_TEXT, memory) != null;
        } finally {
            Win32.User.CloseClipboard();
        }
    }
}
