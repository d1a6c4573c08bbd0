package primejudge.support.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import primejudge.support.system.Host;

/**
 * Recovers Unicode arguments on Windows. Java reads them in the ANSI code page, which turns other characters into
 * question marks or similar letters.
 */
public final class WideArguments {
    private WideArguments() {}

    /**
     * Returns the arguments as typed. If all are ASCII, Java's own are kept, since those have their wildcards expanded.
     */
    public static String[] restore(String[] arguments) {
        return Win32.tryCall(() -> {
                    List<String> words = split(Win32.Kernel.GetCommandLineW().getWideString(0));
                    int jar = words.indexOf("-jar") + 1;
                    return jar == 0
                            ? Optional.<List<String>>empty()
                            : Optional.of(words.subList(jar + 1, words.size()));
                })
                .filter(words -> !words.stream().allMatch(Host::isAsciiSafe))
                .map(words -> words.toArray(String[]::new))
                .orElse(arguments);
    }

    /** Splits a command line by the rules of Microsoft's C library. */
    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        boolean quoted = false;
        int backslashes = 0;
        for (int at = 0; at <= line.length(); at++) {
            char next = at < line.length() ? line.charAt(at) : ' ';
            if (next == '"') {
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append(next);
                } else if (quoted && line.startsWith("\"", at + 1)) {
                    word.append(line.charAt(++at));
                } else {
                    quoted = !quoted;
                }
                inWord = true;
            } else if ((next != ' ' && next != '\t') || (quoted && at < line.length())) {
                word.append(next);
                inWord = true;
            } else if (inWord) {
                words.add(word.toString());
                word.setLength(0);
                inWord = false;
            }
            backslashes = next == '\\' ? backslashes + 1 : 0;
        }
        return words;
    }
}
