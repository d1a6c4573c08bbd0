package primejudge.template;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Javadoc comment as plain text.
 *
 * @param paragraphs the paragraphs that start with a label such as "Range:", by label
 * @param example the preformatted lines that are not part of a table
 */
record JavadocComment(String summary, Map<String, String> paragraphs, List<String> example, List<Table> tables) {
    /** A "Table:" paragraph and the preformatted rows after it, whose cells are separated by vertical bars. */
    record Table(String caption, List<List<String>> rows) {}

    private static final Pattern PART = Pattern.compile("(?s)<pre>(.*?)</pre>|(?:<p>)?(.+?)(?=<p>|<pre>|\\z)");
    private static final Pattern LABEL = Pattern.compile("(Range|Cost|Source|Tested|Topic|Table|Paste only):\\s*(.*)");

    static JavadocComment of(String javadoc) {
        StringBuilder summary = new StringBuilder();
        Map<String, String> paragraphs = new LinkedHashMap<>();
        List<String> example = new ArrayList<>();
        List<Table> tables = new ArrayList<>();
        Matcher part = PART.matcher(javadoc.replaceAll("\\A/\\*\\*|\\*/\\z", "").replaceAll("(?m)^[ \\t]*\\* ?", ""));
        while (part.find()) {
            if (part.group(1) == null) {
                String text = prose(part.group(2));
                Matcher label = LABEL.matcher(text);
                if (label.matches()) {
                    paragraphs.putIfAbsent(label.group(1), label.group(2));
                } else if (!text.isEmpty()) {
                    summary.append(' ').append(text);
                }
                continue;
            }
            List<String> lines = part.group(1)
                    .strip()
                    .replaceAll("(?s)\\A\\{@code(.*)}\\z", "$1")
                    .strip()
                    .lines()
                    .toList();
            if (paragraphs.containsKey("Table")) {
                tables.add(new Table(
                        paragraphs.remove("Table"),
                        lines.stream()
                                .map(line -> List.of(line.strip().split(" *\\| *", -1)))
                                .toList()));
            } else {
                example.addAll(lines);
            }
        }
        return new JavadocComment(summary.toString().strip(), paragraphs, example, tables);
    }

    /** Returns the paragraph with this label, or an empty string. */
    String get(String label) {
        return paragraphs.getOrDefault(label, "");
    }

    /** Whether the code is marked as too long to type, or as depending on code that is. */
    boolean isPasteOnly() {
        return paragraphs.containsKey("Paste only");
    }

    private static String prose(String html) {
        return html.replaceAll("\\{@\\w+\\s*#?([^{}]*(?:\\{[^{}]*}[^{}]*)*)}", "$1")
                .replaceAll("(?m)^\\s*@param\\s+(\\S+)", "$1:")
                .replaceAll("(?m)^\\s*@(\\w+)", "$1:")
                .replaceAll("</?(p|b|i|em|strong|code|tt|ul|ol|li|br|sup|sub)\\s*/?>", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&")
                .replaceAll("\\s+", " ")
                .strip();
    }
}
