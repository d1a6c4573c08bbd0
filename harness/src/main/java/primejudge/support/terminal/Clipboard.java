package primejudge.support.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import primejudge.support.system.Host;
import primejudge.support.system.WindowsCommand;
import primejudge.support.text.Printable;
import primejudge.support.windows.WindowsClipboard;

/**
 * Copies text with the system's clipboard tools, because text that a JVM puts on the clipboard is lost when it exits.
 */
public final class Clipboard {
    public static final String MISSING = "no clipboard; on Linux, install wl-clipboard, xclip or xsel";

    private static final List<List<String>> TOOLS = List.of(
            List.of("pbcopy"),
            List.of("wl-copy"),
            List.of("xclip", "-selection", "clipboard"),
            List.of("xsel", "--clipboard", "--input"),
            List.of("clip.exe"));

    private Clipboard() {}

    /** Names the tool that would be used, for {@code judge doctor}. */
    public static String describe() {
        return WindowsClipboard.isAvailable()
                ? "that of Windows"
                : installedTools().stream().map(tool -> tool.get(0)).findFirst().orElse(MISSING);
    }

    /** Returns the command of each installed tool, starting with its full path. */
    private static List<List<String>> installedTools() {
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

    /** Returns whether it succeeded. */
    public static boolean copy(String text) {
        return WindowsClipboard.copy(text) || installedTools().stream().anyMatch(tool -> pipeTo(tool, text));
    }

    /**
     * clip.exe reads the code page, or UTF-16 if it detects that. A byte-order mark would end up in the pasted text.
     */
    private static byte[] encodeForClipExe(String text) {
        return text.getBytes(Printable.isAscii(text) ? StandardCharsets.US_ASCII : StandardCharsets.UTF_16LE);
    }

    private static boolean pipeTo(List<String> tool, String text) {
        try {
            Map<String, String> variables = new HashMap<>(System.getenv());
            if (Host.MAC) {
                // Otherwise pbcopy may take the bytes for Mac Roman.
                variables.put("LC_ALL", "en_US.UTF-8");
            }
            Process process = WindowsCommand.builder(tool, variables)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            CompletableFuture.delayedExecutor(5, TimeUnit.SECONDS).execute(process::destroyForcibly);
            try (OutputStream in = process.getOutputStream()) {
                in.write(
                        tool.get(0).endsWith("clip.exe")
                                ? encodeForClipExe(text)
                                : text.getBytes(StandardCharsets.UTF_8));
            }
            return process.waitFor() == 0;
        } catch (IOException | InterruptedException e) {
            return false;
        }
    }
}
