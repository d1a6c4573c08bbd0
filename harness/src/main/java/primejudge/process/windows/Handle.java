package primejudge.process.windows;

import com.sun.jna.Native;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import primejudge.process.PipeEnd;
import primejudge.support.files.Retry;

/** A Windows handle of a file or of one end of a pipe. */
final class Handle implements PipeEnd {
    private static final long INVALID = -1;
    private static final int GENERIC_READ = 0x80000000;
    private static final int GENERIC_WRITE = 0x40000000;
    private static final int SHARE_ALL = 7;
    private static final int CREATE_ALWAYS = 2;
    private static final int OPEN_EXISTING = 3;
    private static final int INHERIT = 1;
    private static final int BROKEN_PIPE = 109;

    /** The same as on Linux, so that an interactive program blocks at the same point. */
    private static final int PIPE_BYTES = 1 << 16;

    record Pair(Handle reading, Handle writing) {}

    private final AtomicLong value;

    private Handle(long value) {
        this.value = new AtomicLong(value);
    }

    static Handle open(Path file, boolean forWriting) throws IOException {
        char[] name = Kernel32.wide(file.toAbsolutePath().toString());
        return Retry.whileLocked(() -> {
            long handle = Kernel32.CreateFileW(
                    name,
                    forWriting ? GENERIC_WRITE : GENERIC_READ,
                    SHARE_ALL,
                    0,
                    forWriting ? CREATE_ALWAYS : OPEN_EXISTING,
                    0,
                    0);
            Kernel32.check(handle != INVALID, "opening " + file);
            return new Handle(handle);
        });
    }

    static Pair pipe() throws IOException {
        long[] reading = new long[1];
        long[] writing = new long[1];
        Kernel32.check(Kernel32.CreatePipe(reading, writing, 0, PIPE_BYTES), "CreatePipe");
        return new Pair(new Handle(reading[0]), new Handle(writing[0]));
    }

    /** Makes the handle inheritable by a child, and returns its value. */
    long inheritable() throws IOException {
        Kernel32.check(Kernel32.SetHandleInformation(value.get(), INHERIT, INHERIT), "SetHandleInformation");
        return value.get();
    }

    @Override
    public int read(byte[] bytes, int limit) throws IOException {
        int[] done = new int[1];
        // A write of zero bytes arrives as a read of zero bytes, which is not the end of the stream.
        while (done[0] == 0 && limit > 0) {
            if (!Kernel32.ReadFile(value.get(), bytes, limit, done, 0)) {
                Kernel32.check(Native.getLastError() == BROKEN_PIPE, "ReadFile");
                return 0;
            }
        }
        return done[0];
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        int[] done = new int[1];
        for (byte[] rest = bytes; rest.length > 0; rest = Arrays.copyOfRange(rest, done[0], rest.length)) {
            Kernel32.check(Kernel32.WriteFile(value.get(), rest, rest.length, done, 0), "WriteFile");
        }
    }

    @Override
    public void close() {
        long open = value.getAndSet(0);
        if (open != 0) {
            Kernel32.CloseHandle(open);
        }
    }
}
