package primejudge.process.posix;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Starts /bin/sh as the leader of a new session. */
final class PosixSpawn {
    private static final Charset NATIVE_CHARSET = Charset.forName(System.getProperty("sun.jnu.encoding"));
    private static final byte[] SHELL = "/bin/sh\0".getBytes(NATIVE_CHARSET);

    /** Enough for posix_spawnattr_t and posix_spawn_file_actions_t in glibc, musl and macOS. */
    private static final int OPAQUE_BYTES = 512;

    private final long attributes = Native.malloc(OPAQUE_BYTES);
    private final long[] environment;

    /** The flags are those of posix_spawnattr_setflags, which differ between systems. */
    PosixSpawn(Map<String, String> variables, short flags) throws IOException {
        List<String> assignments = new ArrayList<>();
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            assignments.add(variable.getKey() + "=" + variable.getValue());
        }
        environment = nativeStrings(assignments);
        Libc.posix_spawnattr_init(attributes);
        if (Libc.posix_spawnattr_setflags(attributes, flags) != 0) {
            throw new IOException("this C library cannot start a process in a new session");
        }
    }

    /** Returns the shell's pid. Each non-null {@code descriptors[n]} becomes its file descriptor n. */
    int startShell(List<String> arguments, Descriptor[] descriptors) throws IOException {
        long actions = Native.malloc(OPAQUE_BYTES);
        long[] argv = nativeStrings(arguments);
        Libc.posix_spawn_file_actions_init(actions);
        try {
            for (int target = 0; target < descriptors.length; target++) {
                if (descriptors[target] != null) {
                    Libc.posix_spawn_file_actions_adddup2(actions, descriptors[target].number(), target);
                }
            }
            int[] pid = new int[1];
            int error = Libc.posix_spawn(pid, SHELL, actions, attributes, argv, environment);
            if (error != 0) {
                throw new IOException("posix_spawn of /bin/sh failed with errno " + error);
            }
            return pid[0];
        } finally {
            Libc.posix_spawn_file_actions_destroy(actions);
            Native.free(actions);
            Native.free(argv[0]);
        }
    }

    /** Allocates a null-terminated array of C strings. They share one block, so freeing the first frees all. */
    private static long[] nativeStrings(List<String> strings) {
        ByteArrayOutputStream block = new ByteArrayOutputStream(1024);
        long[] pointers = new long[strings.size() + 1];
        for (int i = 0; i < strings.size(); i++) {
            pointers[i] = block.size();
            block.writeBytes(strings.get(i).getBytes(NATIVE_CHARSET));
            block.write(0);
        }
        long address = Native.malloc(block.size());
        new Pointer(address).write(0, block.toByteArray(), 0, block.size());
        for (int i = 0; i < strings.size(); i++) {
            pointers[i] += address;
        }
        return pointers;
    }
}
