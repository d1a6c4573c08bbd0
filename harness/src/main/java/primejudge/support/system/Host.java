package primejudge.support.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import primejudge.support.UserError;
import primejudge.support.files.Folders;

/** What differs from one machine to the next. */
public final class Host {
    public static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    public static final boolean MAC = System.getProperty("os.name").startsWith("Mac");
    public static final boolean LINUX = System.getProperty("os.name").equals("Linux");

    private Host() {}

    /** The launcher of the JDK that runs the harness. */
    public static Path java() {
        return Path.of(System.getProperty("java.home"), "bin", WINDOWS ? "java.exe" : "java");
    }

    /** Looks a command up as a shell would. */
    public static Optional<Path> which(String command) {
        if (command.contains("/") || command.contains(File.separator)) {
            return executable("", command);
        }
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            Optional<Path> found = executable(folder, command);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The user's cache folder for Primejudge, or a private one in the temporary folder where that is read-only. */
    public static Path userCache() {
        String home = variable("HOME").orElse(System.getProperty("user.home"));
        Path cache = Path.of(
                        variable(WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME").orElse(home + "/.cache"), "primejudge")
                .toAbsolutePath();
        return Folders.makeWritable(cache) ? cache : temporaryCache();
    }

    public static Optional<String> variable(String name) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    private static Path temporaryCache() {
        Path cache = Path.of(System.getProperty("java.io.tmpdir"), "primejudge-" + System.getProperty("user.name"));
        try {
            Files.createDirectories(cache);
            if (!WINDOWS) {
                // Fails on a folder that someone else made, whose programs we must not run.
                Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwx------"));
            }
            return cache;
        } catch (IOException e) {
            throw new UserError(cache, "cannot be used as a cache; set XDG_CACHE_HOME to a writable folder");
        }
    }

    private static Optional<Path> executable(String folder, String command) {
        try {
            Path file = Path.of(folder, WINDOWS && !command.endsWith(".exe") ? command + ".exe" : command);
            return file.toFile().isFile() && Files.isExecutable(file)
                    ? Optional.of(file.toAbsolutePath())
                    : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
