package primejudge.support.system;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A Windows command line: a single string that the program splits again. A batch file's line is parsed by cmd.exe, for
 * which {@code & | < > ^ %} are special. Such arguments are passed in environment variables, which cmd.exe expands
 * between quotes without interpreting them.
 *
 * @param words the arguments, quoted where necessary
 */
public record WindowsCommand(List<String> words, Map<String, String> variables) {
    private static final Pattern PLAIN = Pattern.compile("[\\w.:\\\\/+-]+");

    public static WindowsCommand of(List<String> command) throws IOException {
        if (!command.get(0).matches("(?is).*\\.(cmd|bat)")) {
            return new WindowsCommand(
                    command.stream().map(WindowsCommand::quoted).toList(), Map.of());
        }
        Map<String, String> variables = new HashMap<>();
        List<String> line = new ArrayList<>();
        for (String word : command) {
            if (word.indexOf('\n') >= 0 || word.indexOf('\r') >= 0) {
                throw new IOException("a batch file cannot be given an argument with a line end");
            }
            if (word.isEmpty()) {
                line.add("\"\"");
            } else if (!line.isEmpty() && PLAIN.matcher(word).matches()) {
                line.add(word);
            } else {
                String name = "PRIMEJUDGE_WORD_" + line.size();
                variables.put(name, escapeBackslashes(word).replace("\"", "\"\""));
                line.add("\"%" + name + "%\"");
            }
        }
        String shell = Host.variable("SystemRoot").orElse("C:\\Windows") + "\\System32\\cmd.exe";
        return new WindowsCommand(
                List.of(quoted(shell), "/d", "/v:off", "/s", "/c", "\"" + String.join(" ", line) + "\""), variables);
    }

    /**
     * Works on every system. The JDK passes on an argument that is already quoted, and quotes others only for spaces.
     */
    public static ProcessBuilder builder(List<String> command, Map<String, String> environment) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().clear();
        builder.environment().putAll(environment);
        if (Host.WINDOWS) {
            WindowsCommand line = of(command);
            builder.command(
                    line.variables.isEmpty()
                            ? command.stream()
                                    .map(word -> word.contains("\"") ? quoted(word) : word)
                                    .toList()
                            : line.words);
            builder.environment().putAll(line.variables);
        }
        return builder;
    }

    public String line() {
        return String.join(" ", words);
    }

    /** Quotes by the rules of Microsoft's C library. */
    public static String quoted(String word) {
        return PLAIN.matcher(word).matches()
                ? word
                : '"' + escapeBackslashes(word).replace("\"", "\\\"") + '"';
    }

    /** Doubles backslashes only before a quote, including the closing one that will follow the word. */
    private static String escapeBackslashes(String word) {
        return word.replaceAll("(\\\\+)(?=\"|\\z)", "$1$1");
    }
}
