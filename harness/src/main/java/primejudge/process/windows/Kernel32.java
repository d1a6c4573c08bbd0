package primejudge.process.windows;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;

/**
 * The 64-bit Windows functions that {@link WindowsSpawner} needs. A handle is a long; a string is a 0-terminated
 * char[].
 */
final class Kernel32 {
    static {
        Native.register(Kernel32.class, NativeLibrary.getInstance("kernel32"));
    }

    private Kernel32() {}

    static native int SetErrorMode(int mode);

    static native long CreateFileW(
            char[] name, int access, int sharing, long security, int disposition, int flags, long template);

    static native boolean CreatePipe(long[] reading, long[] writing, long security, int bytes);

    static native boolean SetHandleInformation(long handle, int mask, int flags);

    static native boolean ReadFile(long handle, byte[] bytes, int count, int[] done, long overlapped);

    static native boolean WriteFile(long handle, byte[] bytes, int count, int[] done, long overlapped);

    static native boolean CloseHandle(long handle);

    static native boolean InitializeProcThreadAttributeList(Pointer list, int count, int flags, long[] bytes);

    static native boolean UpdateProcThreadAttribute(
            Pointer list, int flags, long attribute, Pointer value, long bytes, long previous, long returned);

    static native void DeleteProcThreadAttributeList(Pointer list);

    static native boolean CreateProcessW(
            long application,
            char[] line,
            long processSecurity,
            long threadSecurity,
            boolean inherit,
            int flags,
            char[] environment,
            char[] folder,
            long[] startup,
            long[] created);

    static native int ResumeThread(long thread);

    static native long OpenProcess(int access, boolean inherit, int pid);

    static native boolean TerminateProcess(long process, int status);

    static native int WaitForSingleObject(long handle, int millis);

    static native boolean GetExitCodeProcess(long process, int[] status);

    static native boolean GetProcessTimes(long process, long[] created, long[] ended, long[] kernel, long[] user);

    static native boolean K32GetProcessMemoryInfo(long process, long[] counters, int bytes);

    static native long CreateJobObjectW(long security, long name);

    static native boolean SetInformationJobObject(long job, int kind, long[] information, int bytes);

    static native boolean QueryInformationJobObject(long job, int kind, long[] information, int bytes, long returned);

    static native boolean AssignProcessToJobObject(long job, long process);

    static native boolean TerminateJobObject(long job, int status);

    static char[] wide(String text) {
        return (text + '\0').toCharArray();
    }

    static void check(boolean succeeded, String call) throws IOException {
        if (!succeeded) {
            throw new IOException(call + " failed with Windows error " + Native.getLastError());
        }
    }
}
