package primejudge.compile.toolchain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Fills in a language's command. No shell reads the result, so a value is always just text. */
public final class CommandTemplate {
    /** The exit status with which a shell or a shim reports an unknown command. */
    public static final int NOT_FOUND = 127;

    private CommandTemplate() {}

    /** Replaces the word {@code placeholder} by several words. */
    static List<String> splice(List<String> template, String placeholder, List<String> list) {
        List<String> words = new ArrayList<>();
        for (String word : template) {
            words.addAll(word.equals(placeholder) ? list : List.of(word));
        }
        return words;
    }

    /** Replaces each {@code {name}} that has a value. */
    public static List<String> fill(List<String> template, Map<String, String> values) {
        List<String> words = new ArrayList<>();
        for (String word : template) {
            words.add(fill(word, values));
        }
        return words;
    }

    private static String fill(String word, Map<String, String> values) {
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
