package primejudge.support.terminal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.support.windows.WindowsConsole;

/** Reads a Windows console like a Unix terminal: keys arrive as UTF-8 bytes and are echoed. */
final class ConsoleKeys {
    private static final Pattern TEXT_OR_ONE_CONTROL = Pattern.compile("([\\P{Cc}\\n\\t]+)|\\p{Cc}?");

    private final WindowsConsole console;
    private final Terminal terminal;
    private String notYetEchoed = "";
    private ByteBuffer pending = ByteBuffer.allocate(0);

    ConsoleKeys(WindowsConsole console, Terminal terminal) {
        this.console = console;
        this.terminal = terminal;
    }

    /**
     * Returns the next byte, or -1 at the end. Enter becomes a newline, Backspace becomes DEL and Ctrl-Z becomes
     * Ctrl-D.
     */
    int read() {
        if (!pending.hasRemaining()) {
            if (notYetEchoed.isEmpty()) {
                notYetEchoed = console.read()
                        .replace("\r\n", "\n")
                        .replace('\r', '\n')
                        .replace('\b', '\u007F')
                        .replace('\u001A', '\u0004');
            }
            // Echo only up to the next control key, which must take effect on the screen before the text after it.
            Matcher run = TEXT_OR_ONE_CONTROL.matcher(notYetEchoed);
            String keys = run.lookingAt() ? run.group() : "";
            notYetEchoed = notYetEchoed.substring(keys.length());
            terminal.echo(run.group(1) == null ? "" : keys.replace("\n", "\r\n"));
            pending = StandardCharsets.UTF_8.encode(keys);
        }
        return pending.hasRemaining() ? pending.get() & 0xFF : -1;
    }
}
