package primejudge.support.terminal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.support.UserError;
import primejudge.support.system.Host;
import primejudge.support.system.Shutdown;
import primejudge.support.windows.WindowsConsole;

/**
 * Reads standard input that may be pasted into a terminal. Line mode would cut each line at 4,095 bytes, so it is
 * turned off, and this class handles the editing keys itself.
 */
public final class PastedInput implements AutoCloseable {
    private static final int MAX_BYTES = 16 << 20;
    private static final int CTRL_D = 4;
    private static final int CTRL_H = 8;
    private static final int CTRL_U = 21;
    private static final int DELETE = 127;

    private final Terminal terminal;
    private final boolean fromTerminal = Terminal.isTerminal(0);
    private final Optional<String> savedMode;
    private final Optional<WindowsConsole> console = WindowsConsole.of(0);
    private final Optional<ConsoleKeys> consoleKeys;
    private boolean endedMidLine;

    public PastedInput(Terminal terminal) {
        this.terminal = terminal;
        savedMode = fromTerminal && !Host.WINDOWS ? stty("-g") : Optional.empty();
        consoleKeys = console.map(keys -> new ConsoleKeys(keys, terminal));
        Shutdown.first(this::close);
        console.ifPresent(WindowsConsole::disableLineMode);
        if (savedMode.isPresent()) {
            stty("-icanon", "-echoctl", "min", "1", "time", "0");
        }
    }

    public boolean isTyped() {
        return fromTerminal;
    }

    /** Reads to the end of the input or, on a terminal, to Ctrl-D. */
    public byte[] read(String what) {
        if (fromTerminal) {
            terminal.note((endedMidLine ? "\n" : "") + "Paste " + what + ", then press "
                    + (Host.WINDOWS && console.isEmpty() ? "Ctrl-Z and Enter." : "Ctrl-D."));
        }
        try {
            byte[] bytes = savedMode.isPresent() || console.isPresent()
                    ? readKeys()
                    : terminal.input().readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new UserError("a pasted case may have at most 16 MB; copy a larger one into testdata");
            }
            return bytes;
        } catch (IOException e) {
            throw UserError.of(e);
        }
    }

    @Override
    public void close() {
        savedMode.ifPresent(PastedInput::stty);
        console.ifPresent(WindowsConsole::restoreMode);
    }

    /** Keeps reading past the size limit, since otherwise the shell would run the rest of the paste as commands. */
    private byte[] readKeys() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int key = nextKey(); key >= 0; key = nextKey()) {
            // A Ctrl-D that was typed ahead, while the terminal was still in line mode, arrives as 0.
            boolean ends = key == CTRL_D || key == 0;
            // In line mode it takes two Ctrl-D to end an unfinished line, so users may press it twice out of habit.
            boolean repeated = ends && endedMidLine && text.isEmpty();
            endedMidLine = ends && isMidLine(text);
            if (ends && !repeated) {
                break;
            } else if (key == DELETE || key == CTRL_H || key == CTRL_U) {
                terminal.echo(key == CTRL_H ? " " : "");
                for (boolean more = true; more && isMidLine(text); more = key == CTRL_U) {
                    eraseCharacter(text);
                    terminal.echo(key == CTRL_H ? "\b" : "\b \b");
                }
            } else if (!ends && text.length() <= MAX_BYTES) {
                text.append((char) key);
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private int nextKey() throws IOException {
        return consoleKeys.isPresent()
                ? consoleKeys.get().read()
                : terminal.input().read();
    }

    private static boolean isMidLine(StringBuilder text) {
        return !text.isEmpty() && text.charAt(text.length() - 1) != '\n';
    }

    /** Removes all bytes of the last UTF-8 character. */
    private static void eraseCharacter(StringBuilder text) {
        int start = text.length() - 1;
        while (start > 0 && (text.charAt(start) & 0xC0) == 0x80) {
            start--;
        }
        text.setLength(start);
    }

    /** Runs stty and returns its output, or empty if it is missing or fails. */
    private static Optional<String> stty(String... arguments) {
        try {
            Process process = new ProcessBuilder(Stream.concat(Stream.of("stty"), Stream.of(arguments))
                            .toList())
                    .redirectInput(ProcessBuilder.Redirect.INHERIT)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            return process.waitFor() == 0 ? Optional.of(printed) : Optional.empty();
        } catch (IOException | InterruptedException e) {
            return Optional.empty();
        }
    }
}
