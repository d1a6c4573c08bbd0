package primejudge.support.windows;

import com.sun.jna.Pointer;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Windows keeps the text after the harness has ended. */
public final class WindowsClipboard {
    private static final int UNICODE_TEXT = 13;
    private static final int MOVEABLE = 0x2;

    private WindowsClipboard() {}

    public static boolean isAvailable() {
        return Win32.tryCall(() -> Optional.of(true)).isPresent();
    }

    /** Whether it was taken. */
    public static boolean copy(String text) {
        return Win32.tryCall(() -> Optional.of(open() && setText((text + '\0').toCharArray())))
                .orElse(false);
    }

    /** Another program may hold it for a moment. */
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
