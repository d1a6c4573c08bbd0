package primejudge.support.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Files that ship inside the jar. */
public final class Resources {
    private Resources() {}

    /** The name is relative to the folder {@code primejudge/}. */
    public static String text(String name) {
        return new String(bytes("primejudge/" + name).orElseThrow(), StandardCharsets.UTF_8);
    }

    public static Optional<byte[]> bytes(String path) {
        // Module searches only the class path; ClassLoader would first open every module of the JDK.
        try (InputStream in = Resources.class.getModule().getResourceAsStream(path)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
