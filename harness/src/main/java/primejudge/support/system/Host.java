package primejudge.support.system;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.support.UserError;
import primejudge.support.files.Folders;
import primejudge.support.text.Printable;

/** Facts about this machine: its operating system, JDK, PATH and cache folder. */
public final class Host {
    public static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    public static final boolean MAC = System.getProperty("os.name").startsWith("Mac");
    public static final boolean LINUX = System.getProperty("os.name").equals("Linux");

    /** The environment variable that disables native code when it is set to "portable". */
    public static final String RUNNER = "PRIMEJUDGE_RUNNER";

    private static final List<String> EXECUTABLE_EXTENSIONS = List.of(".com", ".exe", ".bat", ".cmd");

    private Host() {}

    /** The launcher of the JDK that runs the harness. */
    public static Path java() {
        return Path.of(System.getProperty("java.home"), "bin", WINDOWS ? "java.exe" : "java");
    }

    /** The harness's jar. Its size and modification time identify the build. */
    public static File jar() {
        try {
            return new File(Host.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException | IllegalArgumentException onANetworkShare) {
            return new File(classPath());
        }
    }

    /** Returns the class path, made absolute to work from any folder. It has several entries only in tests. */
    public static String classPath() {
        return new File(System.getProperty("java.class.path")).getAbsolutePath();
    }

    /**
     * Returns the command for a new JVM with the harness's class path, given JVM flags, a main class and its arguments.
     */
    public static List<String> harnessJvmCommand(List<String> arguments) {
        List<String> command = new ArrayList<>(
                List.of(java().toString(), "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", classPath()));
        command.addAll(arguments);
        return command;
    }

    /** Whether every program can receive this path. On Windows, many get their arguments only in the ANSI code page. */
    public static boolean isAsciiSafe(String path) {
        return !WINDOWS || Printable.isAscii(path);
    }

    /** Looks a command up as a shell would. */
    public static Optional<Path> which(String command) {
        if (command.contains("/") || command.contains(File.separator)) {
            return executable("", command);
        }
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            Optional<Path> found = WINDOWS && folder.isEmpty()
                    ? Optional.empty()
                    : executable(WINDOWS ? folder.replace("\"", "") : folder, command);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Returns the user's cache folder, or a private temporary one if that is read-only or not {@link #isAsciiSafe}. */
    public static Path userCache() {
        String home = variable("HOME").orElse(System.getProperty("user.home"));
        Path cache = Path.of(
                        variable(WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME").orElse(home + "/.cache"), "primejudge")
                .toAbsolutePath();
        return isAsciiSafe(cache.toString()) && Folders.makeWritable(cache) ? cache : temporaryCache();
    }

    public static Optional<String> variable(String name) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    public static boolean isNativeCodeDisabled() {
        return variable(RUNNER).orElse("").equals("portable");
    }

    private static Path temporaryCache() {
        String user = System.getProperty("user.name");
        String temporary = System.getProperty("java.io.tmpdir");
        Path cache = isAsciiSafe(temporary + user)
                ? Path.of(temporary, "primejudge-" + user)
                : Path.of(
                        variable("ProgramData").orElse("C:\\ProgramData"),
                        "primejudge-" + Integer.toHexString(user.hashCode()));
        try {
            Files.createDirectories(cache);
            makePrivate(cache);
            return cache;
        } catch (IOException e) {
            throw new UserError(
                    cache,
                    "cannot be used as a cache; set " + (WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME")
                            + " to a writable folder");
        }
    }

    /** Restricts the folder to this user. Fails if someone else owns it, since we run programs from it. */
    private static void makePrivate(Path folder) throws IOException {
        if (!WINDOWS) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            return;
        }
        Path probe = Files.createTempFile(folder, "owner", "");
        UserPrincipal currentUser = Files.getOwner(probe);
        Files.delete(probe);
        if (!Files.getOwner(folder).equals(currentUser)) {
            throw new AccessDeniedException(folder.toString());
        }
        Files.getFileAttributeView(folder, AclFileAttributeView.class)
                .setAcl(List.of(AclEntry.newBuilder()
                        .setType(AclEntryType.ALLOW)
                        .setPrincipal(currentUser)
                        .setPermissions(AclEntryPermission.values())
                        .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                        .build()));
    }

    private static Optional<Path> executable(String folder, String command) {
        try {
            for (String extension : extensionsToTry(command)) {
                Path file = Path.of(folder, command + extension);
                // An app of the Microsoft Store is a link that the JDK cannot follow.
                if (WINDOWS
                        ? Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(file)
                        : file.toFile().isFile() && Files.isExecutable(file)) {
                    return Optional.of(file.toAbsolutePath());
                }
            }
            return Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Returns the executable extensions in PATHEXT on Windows, unless the command already has one. */
    private static List<String> extensionsToTry(String command) {
        if (!WINDOWS || EXECUTABLE_EXTENSIONS.stream().anyMatch(command.toLowerCase(Locale.ROOT)::endsWith)) {
            return List.of("");
        }
        return variable("PATHEXT")
                .map(list -> Stream.of(list.toLowerCase(Locale.ROOT).split(";", -1))
                        .filter(EXECUTABLE_EXTENSIONS::contains)
                        .toList())
                .orElse(EXECUTABLE_EXTENSIONS);
    }
}
