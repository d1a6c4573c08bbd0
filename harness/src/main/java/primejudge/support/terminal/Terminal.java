package primejudge.support.terminal;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import primejudge.support.system.Host;
import primejudge.support.text.Printable;
import primejudge.support.windows.WindowsConsole;

/**
 * Results go to standard output and progress to standard error. All text passes through {@link Printable}, so the
 * only escape sequences that reach a terminal are this class's own.
 */
public final class Terminal implements Messages {
    public enum Colour {
        NONE(""),
        BOLD("1"),
        DIM("2"),
        RED("1;31"),
        GREEN("32"),
        YELLOW("33");

        private final String code;

        Colour(String code) {
            this.code = code;
        }
    }

    /** A line of differently coloured parts. */
    public final class Line {
        private final StringBuilder text = new StringBuilder();

        public Line add(String part) {
            return add(Colour.NONE, part);
        }

        public Line add(Colour colour, String part) {
            boolean useColour = coloured && colour != Colour.NONE;
            text.append(useColour ? "\u001B[" + colour.code + "m" : "")
                    .append(Printable.text(part))
                    .append(useColour ? "\u001B[0m" : "");
            return this;
        }

        public void print() {
            write(out, text.toString().stripTrailing() + System.lineSeparator());
        }
    }

    /** The width that every report must fit into. */
    public static final int COLUMNS = 80;

    private static final String CLEAR_SCREEN = "\u001B[H\u001B[2J";
    private static final String ERASE_LINE = "\r\u001B[K";

    private final InputStream in;
    private final Consumer<String> out;
    private final Consumer<String> err;
    private final boolean coloured;
    private final boolean live;
    private boolean statusShown;

    /** Uses the process's standard streams. */
    public Terminal() {
        in = System.in;
        out = open(1, FileDescriptor.out);
        err = open(2, FileDescriptor.err);
        coloured = supportsColour(1);
        live = coloured && supportsColour(2);
    }

    /** Uses the given streams, without colours, for a command that runs in-process. */
    public Terminal(InputStream in, Consumer<String> out, Consumer<String> err) {
        this.in = in;
        this.out = out;
        this.err = err;
        coloured = false;
        live = false;
    }

    public InputStream input() {
        return in;
    }

    public Line line() {
        return new Line();
    }

    public void println(String text) {
        line().add(text).print();
    }

    /**
     * Prints a file's content, such as a bundle: unchanged to a pipe, and with control characters escaped to a
     * terminal.
     */
    public void printContent(String content) {
        write(out, isTerminal(1) ? Printable.text(content) : content);
    }

    /** Prints a line to standard error. */
    @Override
    public void note(String text) {
        write(err, Printable.text(text) + System.lineSeparator());
    }

    /** Prints an error. Lines are wrapped on a terminal, but not in a pipe. */
    public void error(String text) {
        note(isTerminal(2) ? String.join("\n", Printable.wrap(text, COLUMNS)) : text);
    }

    /** Clears a terminal's screen, and puts the heading at its top. */
    public void clearScreen(String heading) {
        write(out, isTerminal(1) && !isDumb() && (coloured || !Host.WINDOWS) ? CLEAR_SCREEN : "");
        line().add(Colour.DIM, heading).print();
    }

    /** Prints a warning to standard output, with the results. */
    @Override
    public void warn(String text) {
        line().add(Colour.YELLOW, warning(text)).print();
    }

    /** As {@link #warn}, for commands whose standard output is a file's content. */
    public void warnOnStandardError(String text) {
        note(warning(text));
    }

    /** Shows a status line that the next output replaces. Does nothing unless on a terminal. */
    public synchronized void status(String text) {
        if (live) {
            write(err, Printable.shorten(Printable.line(text), 70));
            statusShown = true;
        }
    }

    /** Echoes typed keys without escaping control characters. */
    void echo(String controls) {
        write(err, controls);
    }

    public boolean isLive() {
        return live;
    }

    public void clearStatus() {
        write(err, "");
    }

    /** Whether standard input (0), output (1) or error (2) is a terminal. */
    public static boolean isTerminal(int descriptor) {
        if (!Host.LINUX) {
            return WindowsConsole.of(descriptor).isPresent() || console().isPresent();
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return false;
        }
    }

    /** Pads to a width in terminal columns. */
    public static String pad(String text, int columns) {
        return text + " ".repeat(Math.max(0, columns - Printable.width(text)));
    }

    private static String warning(String text) {
        return String.join("\n  ", Printable.wrap("Warning: " + text, COLUMNS - 2));
    }

    private synchronized void write(Consumer<String> stream, String text) {
        if (statusShown) {
            err.accept(ERASE_LINE);
            statusShown = false;
        }
        stream.accept(text);
    }

    private static boolean supportsColour(int descriptor) {
        return Host.variable("NO_COLOR").isEmpty()
                && !isDumb()
                && (Host.WINDOWS
                        ? WindowsConsole.of(descriptor)
                                .filter(WindowsConsole::enableEscapeSequences)
                                .isPresent()
                        : isTerminal(descriptor));
    }

    /** Java 22 to 24 return a console even in a pipe, unless the java.base implementation is selected. */
    private static Optional<Console> console() {
        System.setProperty("jdk.console", "java.base");
        return Optional.ofNullable(System.console());
    }

    private static Consumer<String> open(int number, FileDescriptor descriptor) {
        Optional<WindowsConsole> windowsConsole = Host.WINDOWS ? WindowsConsole.of(number) : Optional.empty();
        if (windowsConsole.isPresent()) {
            return windowsConsole.get()::write;
        }
        Charset charset =
                Host.WINDOWS ? console().map(Console::charset).orElse(StandardCharsets.UTF_8) : StandardCharsets.UTF_8;
        PrintStream stream = new PrintStream(new FileOutputStream(descriptor), true, charset);
        // Far quicker than print for a large text, such as a generated input.
        return text -> stream.writeBytes(text.getBytes(charset));
    }

    private static boolean isDumb() {
        return Host.variable("TERM").orElse("").equals("dumb");
    }
}
