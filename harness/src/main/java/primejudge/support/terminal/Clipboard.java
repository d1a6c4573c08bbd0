package primejudge.support.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import primejudge.support.system.Host;

/** The system's clipboard, through its usual tools: text that a JVM offers itself is gone when the JVM ends. */
public final class Clipboard {
    public static final String MISSING = "no clipboard (on Linux, install wl-clipboard, xclip or xsel)";

    private static final List<List<String>> TOOLS = List.of(
            List.of("pbcopy"),
            List.of("wl-copy"),
            List.of("xclip", "-selection", "clipboard"),
            List.of("xsel", "--clipboard", "--input"),
            List.of("clip.exe"));

    private Clipboard() {}

    /** The tools that are installed, each with its full path first. */
    public static List<List<String>> tools() {
        List<List<String>> installed = new ArrayList<>();
        for (List<String> tool : TOOLS) {
            Host.which(tool.get(0)).ifPresent(path -> {
                List<String> command = new ArrayList<>(tool);
                command.set(0, path.toString());
                installed.add(command);
            });
        }
        return installed;
    }

    /** Whether some tool took the text. */
    public static boolean copy(String text) {
        return tools().stream().anyMatch(tool -> offer(tool, text));
    }

    private static boolean offer(List<String> tool, String text) {
        try {
            Process process = new ProcessBuilder(tool)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            CompletableFuture.delayedExecutor(5, TimeUnit.SECONDS).execute(process::destroyForcibly);
            try (OutputStream in = process.getOutputStream()) {
                in.write(text.getBytes(StandardCharsets.UTF_8));
            }
            return process.waitFor() == 0;
        } catch (IOException | InterruptedException e) {
            return false;
        }
    }
}
