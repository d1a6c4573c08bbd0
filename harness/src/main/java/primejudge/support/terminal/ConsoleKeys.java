package primejudge.support.terminal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.support.windows.WindowsConsole;

/** The keys of a Windows console as a Unix terminal gives them: in UTF-8, and shown as they come. */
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

    /** Enter is a line end, Backspace is Delete, and Ctrl-Z ends the input as Ctrl-D does. -1 at the end. */
    int read() {
        if (!pending.hasRemaining()) {
            if (notYetEchoed.isEmpty()) {
                notYetEchoed = console.read()
                        .replace("\r\n", "\n")
                        .replace('\r', '\n')
                        .replace('\b', '\u007F')
                        .replace('\u001A', '\u0004');
            }
            // An editing key must have had its effect on the screen before what follows it is shown.
            Matcher run = TEXT_OR_ONE_CONTROL.matcher(notYetEchoed);
            String keys = run.lookingAt() ? run.group() : "";
            notYetEchoed = notYetEchoed.substring(keys.length());
            terminal.echo(run.group(1) == null ? "" : keys.replace("\n", "\r\n"));
            pending = StandardCharsets.UTF_8.encode(keys);
        }
        return pending.hasRemaining() ? pending.get() & 0xFF : -1;
    }
}
