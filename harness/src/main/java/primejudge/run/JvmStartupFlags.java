package primejudge.run;

import java.util.ArrayList;
import java.util.List;

/** Flags that shorten a JVM's start-up. They come first, so that a judge's or the user's flags override them. */
final class JvmStartupFlags {
    private static final int NEWEST_TESTED_JDK = 25;
    private static final int LAST_JDK_WITH_MODULES_ARCHIVED_ONLY_FOR_G1 = 17;

    private JvmStartupFlags() {}

    static List<String> flags() {
        int jdk = Runtime.version().feature();
        List<String> flags = new ArrayList<>();
        if (jdk <= NEWEST_TESTED_JDK) {
            // Skip the hsperfdata file for monitoring tools, and do not move the JDK's class archive to a random
            // address. The latter is a diagnostic flag, which a later JDK may refuse.
            flags.addAll(List.of("-XX:-UsePerfData", "-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0"));
        }
        if (jdk <= LAST_JDK_WITH_MODULES_ARCHIVED_ONLY_FOR_G1) {
            // Building the module graph calls some forty methods a few hundred times each, and compiling them takes a
            // sixth of a short run. So calls are counted in steps of 2^10, not 2^7. Loops are counted as before.
            flags.add("-XX:Tier0InvokeNotifyFreqLog=10");
        }
        return flags;
    }
}
