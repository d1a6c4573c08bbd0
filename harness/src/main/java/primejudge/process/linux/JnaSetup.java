package primejudge.process.linux;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import primejudge.support.files.Resources;
import primejudge.support.files.SafeFiles;
import primejudge.support.system.Host;

/** Makes JNA quick to load: left alone, it unpacks its native part and runs ldconfig on every start. */
final class JnaSetup {
    private static final String LIBRARY = "libjnidispatch.so";

    private JnaSetup() {}

    static void prepare() throws IOException {
        String platform = "linux-" + System.getProperty("os.arch");
        Path folder = Host.userCache().resolve("jna-" + com.sun.jna.Native.VERSION_NATIVE + "-" + platform);
        Path library = folder.resolve(LIBRARY);
        if (!library.toFile().isFile()) {
            byte[] bytes = Resources.bytes("com/sun/jna/" + Platform.RESOURCE_PREFIX + "/" + LIBRARY)
                    .orElseThrow(() -> new IOException("JNA has no native part for " + platform));
            Path draft = SafeFiles.draftBeside(library);
            SafeFiles.create(draft, bytes);
            Files.move(draft, library, StandardCopyOption.ATOMIC_MOVE);
        }
        System.setProperty("jna.boot.library.path", folder.toString());
        System.setProperty("jna.tmpdir", folder.toString());
        System.setProperty("jna.platform.library.path", "");
    }
}
