package primejudge.compile.system;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import primejudge.compile.toolchain.CompileCommand;
import primejudge.compile.toolchain.Toolchain;
import primejudge.support.UserError;
import primejudge.support.files.Retry;
import primejudge.support.system.Host;
import primejudge.support.text.Quantities;

/**
 * Gives an executable the judge's stack size on Windows and macOS, where it is stored in the executable itself. Linux
 * needs none of this.
 */
public record NativeStack(long bytes) {
    private static final long MAX_BYTES_ON_MAC = 512 * Quantities.MB;
    private static final long MAC_PAGE_BYTES = 16 << 10;

    /** Every thread reserves this much, out of an address space of 2 GB. */
    private static final long MAX_BYTES_32_BIT = 256 * Quantities.MB;

    private static final int PE_OFFSET_AT = 0x3C;
    private static final int PE_SIGNATURE = 0x4550;
    private static final int OPTIONAL_HEADER_AT = 24;
    private static final int STACK_RESERVE_AT = 72;
    private static final short PE_32 = 0x10B;
    private static final int HEADER_BYTES = 4096;

    /** Returns the stack for this toolchain, with 0 bytes if the executable needs no change. */
    public static NativeStack of(Toolchain toolchain) {
        return new NativeStack(
                (Host.WINDOWS || Host.MAC) && toolchain.language.isNative()
                        ? toolchain.judge.nativeStackBytes(
                                toolchain.rules.limits(toolchain.language, 0).memoryBytes())
                        : 0);
    }

    /** Returns the linker flag for macOS, where ulimit stops near 64 MB and a signed executable cannot be patched. */
    public Optional<String> linkerFlag(CompileCommand command) {
        String flag = "-Wl,-stack_size,0x"
                + Long.toHexString(Math.max(1, Math.min(bytes, MAX_BYTES_ON_MAC) / MAC_PAGE_BYTES) * MAC_PAGE_BYTES);
        if (bytes == 0 || !Host.MAC || command.words().stream().anyMatch(word -> word.contains("-stack_size"))) {
            return Optional.empty();
        }
        return command.isCCompiler()
                ? Optional.of(flag)
                : Optional.of("-Clink-arg=" + flag)
                        .filter(any ->
                                new File(command.words().get(0)).getName().equals("rustc"));
    }

    /**
     * Patches a built executable on Windows. Returns a note if, on any system, the stack is smaller than the judge's.
     */
    public Optional<String> applyTo(Path executable) {
        long granted = Host.WINDOWS && bytes > 0 && Files.isRegularFile(executable)
                ? setPeStackReserve(executable)
                : Math.min(bytes, Host.MAC ? MAX_BYTES_ON_MAC : bytes);
        return granted < bytes
                ? Optional.of("The stack is " + (granted == 0 ? "the compiler's own" : Quantities.size(granted))
                        + " here, and not the judge's " + Quantities.size(bytes) + ".")
                : Optional.empty();
    }

    /**
     * Writes the stack size into the PE header, as a linker's --stack or /STACK would, and so works with any compiler.
     * Returns the size that was set, or 0 if the file is not a PE executable.
     */
    long setPeStackReserve(Path executable) {
        try (RandomAccessFile file = Retry.whileLocked(() -> new RandomAccessFile(executable.toFile(), "rw"))) {
            ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            int length = Math.max(0, file.read(header.array()));
            int start = header.getInt(PE_OFFSET_AT);
            int reserveAt = start + OPTIONAL_HEADER_AT + STACK_RESERVE_AT;
            if (start < 0
                    || start > length
                    || reserveAt + Long.BYTES > length
                    || header.getInt(start) != PE_SIGNATURE) {
                return 0;
            }
            boolean is32Bit = header.getShort(start + OPTIONAL_HEADER_AT) == PE_32;
            long granted = is32Bit ? Math.min(bytes, MAX_BYTES_32_BIT) : bytes;
            file.seek(reserveAt);
            file.write(header.putLong(0, granted).array(), 0, is32Bit ? Integer.BYTES : Long.BYTES);
            return granted;
        } catch (IOException e) {
            throw new UserError(executable, e);
        }
    }
}
