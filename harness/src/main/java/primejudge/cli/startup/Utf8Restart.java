package primejudge.cli.startup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import primejudge.support.system.Host;

/**
 * Restarts the JVM in a UTF-8 locale. Under LANG=C it cannot open files with non-ASCII names, and has already garbled
 * its arguments. The launcher avoids that; a bare {@code java -jar} restarts from the raw bytes of its command line.
 */
public final class Utf8Restart {
    private static final String LOCALE = "C.UTF-8";

    private Utf8Restart() {}

    public static void ifNeeded() {
        if (!Host.LINUX
                || !System.getProperty("sun.jnu.encoding", "").startsWith("ANSI")
                || LOCALE.equals(System.getenv("LC_ALL"))) {
            return;
        }
        try {
            ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", script()).inheritIO();
            builder.environment().put("LC_ALL", LOCALE);
            Process restarted = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                restarted.destroy();
                restarted.onExit().join();
            }));
            System.exit(restarted.waitFor());
        } catch (IOException | InterruptedException e) {
            // Carry on: ASCII paths still work.
        }
    }

    /**
     * Returns a shell script that repeats this command. Every byte is an octal escape, so the script is ASCII and no
     * argument can be taken for shell code.
     */
    private static String script() throws IOException {
        StringBuilder script = new StringBuilder("exec");
        StringBuilder word = new StringBuilder();
        for (byte next : Files.readAllBytes(Path.of("/proc/self/cmdline"))) {
            if (next == 0) {
                script.append(" \"$(printf '").append(word).append("')\"");
                word.setLength(0);
            } else {
                word.append('\\').append(Integer.toOctalString(next & 0xFF));
            }
        }
        return script.toString();
    }
}
