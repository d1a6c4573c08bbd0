package primejudge.support.windows;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import primejudge.support.system.Host;
import primejudge.support.system.JnaSetup;

/** Native calls for the console, the command line and the clipboard. Every caller has a fallback. */
final class Win32 {
    private Win32() {}

    /** Runs the calls. Returns empty on other systems, if native code is disabled, or if they fail. */
    static <T> Optional<T> tryCall(Supplier<Optional<T>> calls) {
        if (!Host.WINDOWS || Host.isNativeCodeDisabled()) {
            return Optional.empty();
        }
        try {
            JnaSetup.prepare();
            return calls.get();
        } catch (IOException | RuntimeException | Error e) {
            return Optional.empty();
        }
    }

    private static NativeLibrary library(String name) {
        return NativeLibrary.getInstance(
                name,
                Map.of(
                        Library.OPTION_CALLING_CONVENTION,
                        Platform.is64Bit() ? Function.C_CONVENTION : Function.ALT_CONVENTION));
    }

    static final class Kernel {
        static {
            Native.register(Kernel.class, library("kernel32"));
        }

        private Kernel() {}

        static native Pointer GetCommandLineW();

        static native Pointer GetStdHandle(int which);

        static native boolean GetConsoleMode(Pointer handle, int[] mode);

        static native boolean SetConsoleMode(Pointer handle, int mode);

        static native int GetConsoleOutputCP();

        static native boolean SetConsoleOutputCP(int codePage);

        static native boolean WriteConsoleW(Pointer handle, char[] text, int count, int[] done, Pointer reserved);

        static native boolean ReadConsoleW(Pointer handle, char[] text, int count, int[] done, Pointer control);

        /** The size is a SIZE_T, which is as wide as a pointer. */
        static native Pointer GlobalAlloc(int flags, Pointer size);

        static native Pointer GlobalLock(Pointer memory);

        static native boolean GlobalUnlock(Pointer memory);
    }

    static final class User {
        static {
            Native.register(User.class, library("user32"));
        }

        private User() {}

        static native boolean OpenClipboard(Pointer window);

        static native boolean EmptyClipboard();

        static native Pointer SetClipboardData(int format, Pointer memory);

        static native boolean CloseClipboard();
    }
}
