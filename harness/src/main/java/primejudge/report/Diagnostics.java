package primejudge.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import primejudge.support.text.Printable;

/** Shortens a compiler's messages to the parts that a user acts on. */
public final class Diagnostics {
    private static final int MAX_UNCUT_LINES = 16;
    private static final int MAX_LINE_LENGTH = 220;
    private static final int MAX_WARNINGS = 5;
    private static final Pattern ERROR = Pattern.compile("^\\S.*?:\\d+(?::\\d+)?: (?:fatal )?error: ");
    private static final Pattern EXCERPT = Pattern.compile("\\s*\\d*\\s+\\|.*");

    private Diagnostics() {}

    /** Reduces a long C++ error to its first cause and the user's line that led to it. Other text is only clipped. */
    public static String firstCause(String message) {
        List<String> lines = message.lines().toList();
        int first = IntStream.range(0, lines.size())
                .filter(i -> ERROR.matcher(lines.get(i)).find())
                .findFirst()
                .orElse(-1);
        boolean isLong =
                lines.size() > MAX_UNCUT_LINES || lines.stream().anyMatch(line -> line.length() > MAX_LINE_LENGTH);
        if (first < 0 || !isLong || lines.get(first).contains(".java:")) {
            return Printable.clip(message, 40, 2);
        }
        List<String> kept = new ArrayList<>();
        lines.subList(0, first).stream()
                .filter(line -> line.endsWith("required from here"))
                .reduce((earlier, later) -> later)
                .ifPresent(kept::add);
        kept.add(Printable.shorten(lines.get(first), MAX_LINE_LENGTH));
        lines.stream()
                .skip(first + 1L)
                .takeWhile(line -> EXCERPT.matcher(line).matches())
                .limit(3)
                .map(line -> Printable.shorten(line, 76))
                .forEach(kept::add);
        // Clang names the user's line after the error.
        lines.stream()
                .skip(first)
                .takeWhile(line ->
                        line.equals(lines.get(first)) || !ERROR.matcher(line).find())
                .filter(line -> line.endsWith("requested here") && !line.startsWith("/usr/"))
                .limit(1)
                .forEach(line -> kept.add(line.replaceFirst(" note: .*", " required from here")));
        kept.add("[" + (lines.size() - kept.size()) + " more lines; --json has them]");
        lines.stream()
                .skip(lines.size() - 3L)
                .filter(line -> line.startsWith("This was ") || line.startsWith("The compiler here"))
                .forEach(kept::add);
        return String.join("\n", kept);
    }

    /** Returns the first few warnings, one line each. */
    public static String warnings(String compilerOutput) {
        List<String> all = compilerOutput.lines().toList();
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            // Rust gives the location on the next line.
            String location = i + 1 < all.size() && all.get(i + 1).strip().startsWith("--> ")
                    ? all.get(i + 1).strip().substring(4) + ": "
                    : "";
            if (all.get(i).contains("warning: ")) {
                lines.add(Printable.shorten(location + all.get(i), MAX_LINE_LENGTH));
            }
        }
        return Printable.clip(String.join("\n", lines), MAX_WARNINGS, 0);
    }
}
