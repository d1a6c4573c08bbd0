package primejudge.support.system;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Path;
import primejudge.support.files.Folders;
import primejudge.support.files.Resources;
import primejudge.support.files.SafeFiles;

/** Speeds up loading JNA, which by default unpacks its native library and runs ldconfig at every start. */
public final class JnaSetup {
    private JnaSetup() {}

    public static synchronized void prepare() throws IOException {
        String name = System.mapLibraryName("jnidispatch").replace(".dylib", ".jnilib");
        String platform = (Host.WINDOWS ? "windows-" : Host.MAC ? "mac-" : "linux-") + System.getProperty("os.arch");
        Path folder = Host.userCache().resolve("jna-" + Native.VERSION_NATIVE + "-" + platform);
        Path library = folder.resolve(name);
        if (!library.toFile().isFile()) {
            byte[] bytes = Resources.bytes("com/sun/jna/" + Platform.RESOURCE_PREFIX + "/" + name)
                    .orElseThrow(() -> new IOException("there is no native part for " + platform));
            Path temporary = SafeFiles.temporaryBeside(library);
            SafeFiles.create(temporary, bytes);
            // If the rename fails, another command has unpacked the library first.
            if (!temporary.toFile().renameTo(library.toFile())) {
                Folders.delete(temporary);
            }
        }
        System.setProperty("jna.boot.library.path", folder.toString());
        System.setProperty("jna.tmpdir", folder.toString());
        System.setProperty("jna.platform.library.path", "");
    }
}
