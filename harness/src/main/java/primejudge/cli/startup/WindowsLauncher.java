package primejudge.cli.startup;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import primejudge.support.system.Host;

/** Checks for a stale jar or class archive on behalf of judge.cmd, since a batch file cannot compare file times. */
public final class WindowsLauncher {
    private static final int STATUS_STALE_JAR = 86;
    private static final int STATUS_STALE_ARCHIVE = 87;
    private static final List<String> SOURCES = List.of(
            "pom.xml",
            "harness/pom.xml",
            "harness/src/main",
            "solutions/src/main/java/cp",
            "solutions/src/main/before-java9");

    private WindowsLauncher() {}

    /**
     * Exits with a status that tells judge.cmd what to rebuild, if anything. Call it before any input is read. The
     * paths come in environment variables, which no code page corrupts.
     */
    public static void exitIfStale() {
        if (!Boolean.getBoolean("primejudge.checkAges")) {
            return;
        }
        long built = Host.jar().lastModified();
        File home = new File(Host.variable("PRIMEJUDGE_HOME").orElse(""));
        if (new File(home, "harness/pom.xml").exists()
                && SOURCES.stream().anyMatch(source -> containsNewer(new File(home, source), built))) {
            System.exit(STATUS_STALE_JAR);
        }
        long archived = new File(Host.variable("PRIMEJUDGE_ARCHIVE").orElse("")).lastModified();
        if (archived != 0 && archived < Math.max(built, Host.java().toFile().lastModified())) {
            System.exit(STATUS_STALE_ARCHIVE);
        }
    }

    private static boolean containsNewer(File file, long millis) {
        File[] members = file.listFiles();
        return file.lastModified() > millis
                || (members != null && Stream.of(members).anyMatch(member -> containsNewer(member, millis)));
    }
}
