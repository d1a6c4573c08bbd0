package primejudge.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import primejudge.problem.Language;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.system.Host;

/** Fills in a language's command. No shell reads the result, so a value is always just text. */
final class Commands {
    private Commands() {}

    /** Replaces each {@code {name}} by its value, and the word {@code listWord} by several words. */
    static List<String> expand(List<String> template, Map<String, String> values, String listWord, List<String> list) {
        List<String> words = new ArrayList<>();
        for (String word : template) {
            if (word.equals(listWord)) {
                words.addAll(list);
            } else {
                words.add(expand(word, values));
            }
        }
        return words;
    }

    /** The template with its tool's full path. A missing tool is the machine's fault, never the source's. */
    static List<String> locate(List<String> template, Language language) {
        String tool = template.get(0);
        if (tool.startsWith("{")) {
            return template;
        }
        Path found = Host.which(tool)
                .orElseThrow(() -> new UserError("the language " + language.name() + " needs " + tool
                        + ", which is not on PATH. Install it, or name another under \"languages\" in "
                        + Workspace.SETTINGS_FILE));
        List<String> located = new ArrayList<>(template);
        located.set(0, found.toString());
        return List.copyOf(located);
    }

    private static String expand(String word, Map<String, String> values) {
        StringBuilder expanded = new StringBuilder();
        for (int at = 0; at < word.length(); at++) {
            int close = word.charAt(at) == '{' ? word.indexOf('}', at) : -1;
            String value = close < 0 ? null : values.get(word.substring(at + 1, close));
            if (value == null) {
                expanded.append(word.charAt(at));
            } else {
                expanded.append(value);
                at = close;
            }
        }
        return expanded.toString();
    }
}
