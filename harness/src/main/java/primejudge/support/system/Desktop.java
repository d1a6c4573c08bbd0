package primejudge.support.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Opens the user's browser or editor, which stays open when the command ends. */
public final class Desktop {
    private static final List<String> GUI_EDITORS =
            List.of("code", "cursor", "codium", "zed", "subl", "idea", "clion", "notepad++");
    private static final Pattern TERMINAL_EDITOR = Pattern.compile(
            "(n?vim?|vim\\..*|nano|pico|micro|hx|helix|kak|ed|joe|mcedit|ne|emacs|editor|sensible-editor)(\\.exe)?");

    private Desktop() {}

    /** Opens the address with the program in BROWSER, or else the system's default. Returns whether one was started. */
    public static boolean browse(String address) {
        List<String> opener = Host.WINDOWS
                ? List.of("rundll32", "url.dll,FileProtocolHandler")
                : List.of(Host.MAC ? "open" : "xdg-open");
        return address.matches("https?://\\S+")
                && (start(commandIn(Host.variable("BROWSER")), address) || start(opener, address));
    }

    /**
     * Opens the file with the chosen command if there is one. Otherwise tries VISUAL and EDITOR unless they need a
     * terminal, then well-known editors, then the system's.
     */
    public static boolean edit(Path file, Optional<String> chosen) {
        String path = file.toAbsolutePath().toString();
        if (chosen.isPresent()) {
            return start(commandIn(chosen), path);
        }
        List<List<String>> editors = new ArrayList<>();
        for (String variable : List.of("VISUAL", "EDITOR")) {
            List<String> command = commandIn(Host.variable(variable));
            if (!command.isEmpty()
                    && !TERMINAL_EDITOR
                            .matcher(new File(command.get(0)).getName())
                            .matches()) {
                editors.add(command);
            }
        }
        GUI_EDITORS.forEach(name -> editors.add(List.of(name)));
        // Name a text editor on Windows and macOS, where opening a script by its file type would run it.
        editors.add(Host.WINDOWS ? List.of("notepad") : Host.MAC ? List.of("open", "-t") : List.of("xdg-open"));
        return editors.stream().anyMatch(editor -> start(editor, path));
    }

    /** Parses a setting that is either a program's path, which may contain spaces, or a command with flags. */
    private static List<String> commandIn(Optional<String> setting) {
        return setting.map(text -> Host.which(text).isPresent()
                        ? List.of(text)
                        : List.of(text.strip().split("\\s+")))
                .orElse(List.of());
    }

    private static boolean start(List<String> command, String argument) {
        Optional<Path> program = command.stream().findFirst().flatMap(Host::which);
        if (program.isEmpty()) {
            return false;
        }
        // In a session of its own, Ctrl-C does not reach it.
        List<String> fullCommand = new ArrayList<>(
                Host.LINUX ? Host.which("setsid").map(Path::toString).stream().toList() : List.of());
        fullCommand.add(program.get().toString());
        fullCommand.addAll(command.subList(1, command.size()));
        fullCommand.add(argument);
        try {
            WindowsCommand.builder(fullCommand, System.getenv())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .getOutputStream()
                    .close();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
