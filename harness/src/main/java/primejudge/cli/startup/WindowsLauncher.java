package primejudge.cli.startup;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import primejudge.support.system.Host;

/** A batch file cannot compare the ages of files, so the one JVM that judge.cmd starts does it, and may send it back. */
public final class WindowsLauncher {
    private static final int BUILD_FIRST = 86;
    private static final int ARCHIVE_FIRST = 87;
    private static final List<String> SOURCES = List.of(
            "pom.xml",
            "harness/pom.xml",
            "harness/src/main",
            "solutions/src/main/java/cp",
            "solutions/src/main/before-java9");

    private WindowsLauncher() {}

    /** Before any input is read. The paths come in variables, which no code page spoils. */
    public static void returnIfStale() {
        if (!Boolean.getBoolean("primejudge.checkAges")) {
            return;
        }
        long built = Host.jar().lastModified();
        File home = new File(Host.variable("PRIMEJUDGE_HOME").orElse(""));
        if (new File(home, "harness/pom.xml").exists()
                && SOURCES.stream().anyMatch(source -> holdsNewer(new File(home, source), built))) {
            System.exit(BUILD_FIRST);
        }
        long archived = new File(Host.variable("PRIMEJUDGE_ARCHIVE").orElse("")).lastModified();
        if (archived != 0 && archived < Math.max(built, Host.java().toFile().lastModified())) {
            System.exit(ARCHIVE_FIRST);
        }
    }

    private static boolean holdsNewer(File file, long millis) {
        File[] members = file.listFiles();
        return file.lastModified() > millis
                || (members != null && Stream.of(members).anyMatch(member -> holdsNewer(member, millis)));
    }
}
